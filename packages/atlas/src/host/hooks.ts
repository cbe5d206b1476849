import { failure, messageOf } from '../errors'
import type { PluginHookEntry, PluginHooks } from '../types'
import { quote } from '../values'
import { within } from './deadline'
import type { Settings } from './options'
import { callOf, type Entry } from './registry'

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
        const given = await run(hook, { ...context, [key]: value }).catch((error) => {
          const what = name === 'afterToolCall' ? "the tool's result, after it ran" : 'the call'
          throw failure('HOOK_REJECTED', `${callOf({ id }, name)} rejected ${what}`, error)
        })
        const next = Object(given)[key]
        if (next === undefined) continue
        if (typeof next === typeof value) value = next
        else
          log('warn', `${name} gave ${quote(key)} of another type, which is ignored`, {
            pluginId: id,
          })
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
