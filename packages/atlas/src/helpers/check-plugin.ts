import { ensure } from '../errors'
import type { AtlasPluginBase, PluginType } from '../types'
import { fieldOf, isFunction, isRecord, isText, quote } from '../values'

/** A field's dotted path, its test, and the words that follow "must be". */
export type Rule = readonly [path: string, holds: (value: unknown) => boolean, wanted: string]

/** The same test for a field that may be left out. */
export const optional =
  (holds: Rule[1]): Rule[1] =>
  (value) =>
    value === undefined || holds(value)

/** The same test for each item of a list. */
export const listOf =
  (holds: Rule[1]): Rule[1] =>
  (value) =>
    Array.isArray(value) && value.every(holds)

const isString = (value: unknown): boolean => typeof value === 'string'

const BY_TYPE: Record<PluginType, Rule[]> = {
  datasource: [
    ['connection.create', isFunction, 'a function'],
    ['connection.validate', optional(isFunction), 'a function'],
    ['connection.parserDialect', optional(isText), 'text that is not blank'],
    [
      'connection.forbiddenPatterns',
      optional(listOf((pattern) => Object.prototype.toString.call(pattern) === '[object RegExp]')),
      'a list of regular expressions',
    ],
    ['entities', optional((it) => Array.isArray(it) || isFunction(it)), 'a list or a function'],
    ['dialect', optional(isString), 'text'],
  ],
  context: [['contextProvider', isRecord, 'an object with load()']],
  interaction: [['routes', optional(isFunction), 'a function']],
  action: [['actions', Array.isArray, 'a list']],
  sandbox: [
    ['sandbox.create', isFunction, 'a function'],
    ['sandbox.priority', optional((it) => typeof it === 'number' && !Number.isNaN(it)), 'a number'],
  ],
}
const TYPES = Object.keys(BY_TYPE)

const BASE: Rule[] = [
  ['id', isText, 'text that is not blank'],
  ['version', isText, 'text that is not blank'],
  [
    'types',
    (types) =>
      listOf((type) => TYPES.includes(type as string))(types) && fieldOf(types, 'length') !== 0,
    `a list such as ["context"], of one or more of: ${TYPES.join(', ')}`,
  ],
]

/** Throws `INVALID_PLUGIN` at the first rule that the plugin breaks. */
export function checkRules(plugin: unknown, rules: readonly Rule[]): void {
  const id = fieldOf(plugin, 'id')
  const subject = isText(id) ? `Plugin ${quote(id)}` : 'A plugin'
  for (const [path, holds, wanted] of rules) {
    const value = fieldOf(plugin, ...path.split('.'))
    ensure(holds(value), 'INVALID_PLUGIN', `${subject}: ${path} must be ${wanted}`)
  }
}

/** Checks what both `definePlugin` and the host need of a plugin. */
export function checkPlugin(plugin: unknown): void {
  const hint = isFunction(plugin) ? '. Call a factory with its config: myPlugin({ … })' : ''
  ensure(isRecord(plugin), 'INVALID_PLUGIN', `A plugin must be an object${hint}`)
  checkRules(plugin, BASE)
  for (const type of plugin.types as PluginType[]) checkRules(plugin, BY_TYPE[type])
}

/**
 * Makes the checks that Atlas's own SDK does, and no more, so that what passes there passes here.
 * The host asks less of a plain object: it skips a blank hint, and a bad entity stops one datasource.
 */
export function checkDefinition(plugin: Pick<AtlasPluginBase, 'types'>): void {
  checkPlugin(plugin)
  if (!plugin.types.includes('datasource')) return
  const entities = fieldOf(plugin, 'entities')
  const places = Array.isArray(entities) ? [...entities.keys()] : []
  checkRules(plugin, [
    ['dialect', optional(isText), 'text that is not blank'],
    ...places.flatMap((at): Rule[] => [
      [`entities.${at}`, isRecord, 'an object: { name, yaml }'],
      [`entities.${at}.name`, isString, 'text'],
      [`entities.${at}.yaml`, isString, 'text'],
    ]),
  ])
}
