import { AtlasError, ensure } from '../errors'
import { isActionPlugin } from '../helpers'
import { PARSED_CONFIG } from '../helpers/define'
import { isStandardSchema, refusal } from '../helpers/parse'
import type { ActionApprovalMode, AtlasPluginContext, PluginTool } from '../types'
import { isFunction, isRecord, isText, quote } from '../values'
import type { Settings } from './options'
import { type Entry, notFound, notStarted } from './registry'

/** An action, or a tool that a plugin registered. */
export interface Tool {
  name: string
  entry: Entry
  tool: PluginTool
  approval: ActionApprovalMode
  credentials: readonly string[]
}

/** The tools of one host. */
export interface Tools {
  /** Gives a plugin's `ctx.tools`. */
  registry(entry: Entry): AtlasPluginContext['tools']
  find(name: string): Tool
}

const BUILT_IN = ['explore', 'executeSQL']

/** An action wins over a registered tool, which could otherwise take its name and skip its gate. */
export function createTools({ actions: rules, log }: Settings, entries: readonly Entry[]): Tools {
  const actions = new Map<string, Tool>()
  const registered = new Map<string, Tool>()
  const types = new Set(['defaults'])

  for (const entry of entries) {
    for (const action of isActionPlugin(entry.plugin) ? entry.plugin.actions : []) {
      const { name, tool, actionType, requiredCredentials: credentials = [] } = action
      const approval =
        rules[actionType]?.approval ??
        rules.defaults?.approval ??
        action.defaultApproval ??
        'manual'
      types.add(actionType)
      actions.set(name, { name, entry, tool, approval, credentials })
      if (isText(action.description)) continue
      log('warn', 'Atlas needs a description on each action', { pluginId: entry.plugin.id, name })
    }
  }
  // No error, since a config for Atlas itself may also be about its built-in actions.
  for (const [key, { approval }] of Object.entries(rules)) {
    if (approval && types.has(key)) continue
    log(
      'warn',
      `actions.${key} has no effect. It needs { approval }, under one of: ${[...types].join(', ')}`,
    )
  }

  return {
    registry: (entry) => ({
      register(registration) {
        const { name, description, tool } = { ...registration }
        ensure(
          isText(name) && isText(description) && isRecord(tool as unknown),
          'INVALID_PLUGIN',
          'tools.register takes { name, description, tool }, with no blank text',
        )
        if (actions.has(name) || BUILT_IN.includes(name)) {
          return log('warn', 'A tool is ignored: its name is taken', {
            pluginId: entry.plugin.id,
            name,
          })
        }
        const approval = Object(tool).needsApproval ? 'manual' : 'auto'
        registered.set(name, { name, entry, tool, approval, credentials: [] })
      },
    }),
    find(name) {
      const tool = actions.get(name) ?? registered.get(name)
      if (!tool) throw notFound('action', name, [...actions.keys(), ...registered.keys()])
      if (tool.entry.phase !== 'running') throw notStarted(tool.entry)
      ensure(
        isFunction(tool.tool.execute),
        'INVALID_PLUGIN',
        `The tool ${quote(name)} has no execute`,
      )
      return tool
    },
  }
}

/** Plugins list config keys, and Atlas's own actions list environment variables. Either will do. */
export function checkCredentials({ name, entry: { plugin }, credentials }: Tool): void {
  const places = [plugin.config, Object(plugin)[PARSED_CONFIG], process.env].map(Object)
  const hasValue = (value: unknown): boolean =>
    typeof value === 'string' ? isText(value) : value !== undefined && value !== null
  const missing = credentials.filter(
    (key) => !places.some((place) => Object.hasOwn(place, key) && hasValue(place[key])),
  )
  if (!missing.length) return
  const message = `${quote(name)} needs ${missing.join(', ')}, in the plugin's config or the environment`
  throw new AtlasError('MISSING_CREDENTIALS', message)
}

/** Gives a checked copy of the input, which the caller can no longer change. */
export async function parseInput({ name, tool }: Tool, given: unknown): Promise<unknown> {
  const declared = tool.inputSchema ?? tool.parameters
  try {
    const input = structuredClone(given)
    // A function that is not itself a schema is the AI SDK's lazy one.
    const schema = isFunction(declared) && !isStandardSchema(declared) ? declared() : declared
    if (isStandardSchema(schema)) {
      const result = await schema['~standard'].validate(input)
      if (result.issues) throw result
      return result.value
    }
    if (isFunction(Object(schema).parse)) return await Object(schema).parse(input)
    // From `jsonSchema()`, which checks nothing unless it was given a `validate`.
    const result = await Object(schema).validate?.(input)
    if (result?.success === false) throw result.error
    return result?.success ? result.value : input
  } catch (error) {
    throw refusal('INVALID_INPUT', `The input of ${quote(name)} is invalid`, given, error)
  }
}

/** Calls a tool as the AI SDK does. One that streams has its last value as its result. */
export async function execute(
  { tool }: Tool,
  input: unknown,
  toolCallId: string,
  abortSignal: AbortSignal,
): Promise<unknown> {
  const given = await tool.execute?.(
    input as never,
    { toolCallId, messages: [], abortSignal } as never,
  )
  if (!(Symbol.asyncIterator in Object(given))) return given
  let last: unknown
  for await (last of given as AsyncIterable<unknown>) abortSignal.throwIfAborted()
  return last
}
