import { ensure } from '../errors'
import { isActionPlugin, isContextPlugin, isInteractionPlugin } from '../helpers'
import { checkPlugin, checkRules, listOf, optional, type Rule } from '../helpers/check-plugin'
import type { ActionApprovalMode, AtlasPlugin, PluginHooks } from '../types'
import { isFunction, isRecord, isText, quote } from '../values'

/** Every approval mode. */
export const APPROVAL_MODES: readonly ActionApprovalMode[] = ['auto', 'manual', 'admin-only']

const HOOKS: readonly (keyof PluginHooks)[] = [
  'beforeQuery',
  'afterQuery',
  'beforeExplore',
  'afterExplore',
  'beforeToolCall',
  'afterToolCall',
  'onRequest',
  'onResponse',
]

const isHook = (hook: unknown): boolean =>
  isRecord(hook) && isFunction(hook.handler) && optional(isFunction)(hook.matcher)

const COMMON: Rule[] = [
  ...['initialize', 'healthCheck', 'teardown'].map(
    (name): Rule => [name, optional(isFunction), 'a function'],
  ),
  ['hooks', optional(isRecord), 'an object'],
  ...HOOKS.map(
    (name): Rule => [`hooks.${name}`, optional(listOf(isHook)), 'a list of { matcher?, handler }'],
  ),
]

const actionRules = (at: number): Rule[] => [
  [`actions.${at}.name`, isText, 'text that is not blank'],
  [`actions.${at}.tool`, isRecord, 'an AI SDK tool'],
  [
    `actions.${at}.defaultApproval`,
    optional((mode) => APPROVAL_MODES.includes(mode as ActionApprovalMode)),
    `one of: ${APPROVAL_MODES.join(', ')}`,
  ],
  [`actions.${at}.requiredCredentials`, optional(listOf(isText)), 'a list of names'],
]

/** A router would read the other characters as a pattern, and a URL would drop a dot segment. */
const isMountable = (id: unknown): boolean =>
  `${id}`.split('/').every((part) => /^[\p{L}\p{N}_@~.+-]+$/u.test(part) && !/^\.\.?$/.test(part))

/** Checks all that the host will call, so that a misspelt guard can't go unnoticed. */
export function checkPlugins(plugins: readonly AtlasPlugin<unknown>[]): void {
  ensure(Array.isArray(plugins as unknown), 'INVALID_CONFIG', 'plugins must be a list')
  const ids = new Set<string>()
  const actionOwners = new Map<string, string>()

  for (const plugin of plugins) {
    checkPlugin(plugin)
    const subject = `Plugin ${quote(plugin.id)}`
    ensure(!ids.has(plugin.id), 'INVALID_PLUGIN', `${subject} is listed twice. Ids must be unique`)
    ids.add(plugin.id)

    checkRules(plugin, COMMON)
    for (const name of Object.keys(plugin.hooks ?? {})) {
      const message = `${subject}: hooks.${name} is none of: ${HOOKS.join(', ')}`
      ensure(HOOKS.includes(name as keyof PluginHooks), 'INVALID_PLUGIN', message)
    }
    if (isContextPlugin(plugin)) {
      checkRules(plugin, [
        ['contextProvider.load', isFunction, 'a function'],
        ['contextProvider.refresh', optional(isFunction), 'a function'],
      ])
    }
    if (isInteractionPlugin(plugin) && plugin.routes) {
      checkRules(plugin, [['id', isMountable, 'plain path segments, since it has routes']])
    }
    if (!isActionPlugin(plugin)) continue
    checkRules(plugin, [...plugin.actions.keys()].flatMap(actionRules))
    for (const { name } of plugin.actions) {
      const owner = actionOwners.get(name)
      const message = `${subject}: the action ${quote(name)} is already one of ${quote(owner)}`
      ensure(owner === undefined, 'INVALID_PLUGIN', message)
      actionOwners.set(name, plugin.id)
    }
  }
}
