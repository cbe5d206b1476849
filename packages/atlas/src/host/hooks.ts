import { failure, messageOf } from '../errors'
import type { PluginHookEntry, PluginHooks } from '../types'
import { within } from './deadline'
import type { Settings } from './options'
import { callOf, type Entry, ignore } from './registry'

type Name = keyof PluginHooks
type ContextOf<Hook extends Name> = Parameters<NonNullable<PluginHooks[Hook]>[0]['handler']>[0]

/** Runs hooks one at a time: in the order of the plugins, then of each one's list. */
export interface Hooks {
  /** Gives `context[key]` after every rewrite. Any failure, a matcher's too, refuses the call. */
  rewrite<Hook extends Name, Key extends keyof ContextOf<Hook> & string>(
    name: Hook,
    context: ContextOf<Hook>,
    key: Key,
  ): Promise<ContextOf<Hook>[Key]>
  /** A failure is logged, and the next hook runs. */
  notify<Hook extends Name>(name: Hook, context: ContextOf<Hook>): Promise<void>
}

/** The hooks of a plugin that fails its health probe still run, since they may be guards. */
export function createHooks({ log, hookTimeoutMs }: Settings, entries: readonly Entry[]): Hooks {
  const hooksOf = (name: Name): { id: string; hook: PluginHookEntry<object> }[] =>
    entries
      .filter(({ phase }) => phase === 'running')
      .flatMap(({ plugin: { id, hooks } }) => (hooks?.[name] ?? []).map((hook) => ({ id, hook })))

  // Each call gets a copy, so that a rewrite is made by returning it and in no other way.
  const run = (hook: PluginHookEntry<object>, context: object): Promise<unknown> =>
    within(hookTimeoutMs, 'The hook', async (signal) => {
      const matches = !hook.matcher || (await hook.matcher({ ...context }))
      return matches && !signal.aborted ? hook.handler({ ...context }) : undefined
    })

  return {
    async rewrite(name, context, key) {
      let value = context[key]
      for (const { id, hook } of hooksOf(name)) {
        const refuse = (error: unknown): never => {
          const what = name === 'afterToolCall' ? "the tool's result, after it ran" : 'the call'
          throw failure('HOOK_REJECTED', `${callOf({ id }, name)} rejected ${what}`, error)
        }
        const given = await run(hook, { ...context, [key]: value }).catch(refuse)
        const next = Object(given)[key]
        if (next instanceof Promise) {
          next.catch(ignore)
          refuse(`its ${key} is a promise, which lacks an await`)
        }
        if (next !== undefined && typeof next === typeof value) value = next
        else if (next !== undefined || typeof given === 'string') {
          const message = `${name} gave another type than { ${key} } with a new ${typeof value}, which is ignored`
          log('warn', message, { pluginId: id })
        }
      }
      return value
    },
    async notify(name, context) {
      for (const { id, hook } of hooksOf(name)) {
        await run(hook, context).catch((err) =>
          log('error', `${callOf({ id }, name)} failed: ${messageOf(err)}`, { pluginId: id, err }),
        )
      }
    },
  }
}
