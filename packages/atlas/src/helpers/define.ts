import { ensure, failure } from '../errors'
import type {
  AtlasActionPlugin,
  AtlasContextPlugin,
  AtlasDatasourcePlugin,
  AtlasInteractionPlugin,
  AtlasPluginBase,
  AtlasSandboxPlugin,
  PluginCacheBackend,
  PluginCacheEntry,
  PluginType,
} from '../types'
import { fieldOf, isFunction } from '../values'
import { checkDefinition } from './check-plugin'
import { isStandardSchema, refusal, type SchemaResult, type StandardSchema } from './parse'

interface Variants {
  datasource: AtlasDatasourcePlugin<unknown>
  context: AtlasContextPlugin<unknown>
  interaction: AtlasInteractionPlugin<unknown>
  action: AtlasActionPlugin<unknown>
  sandbox: AtlasSandboxPlugin<unknown>
}

/** Any text, written so that inference keeps the literal. */
type Literal = '' | (string & {})

/** Any field that a plugin may have. */
interface Draft
  extends Omit<AtlasPluginBase<unknown>, 'id' | 'name' | 'version' | 'types' | 'cacheBackend'>,
    Partial<Pick<Variants['datasource'], 'connection' | 'entities' | 'dialect'>>,
    Partial<Pick<Variants['context'], 'contextProvider'>>,
    Pick<Variants['interaction'], 'routes'>,
    Partial<Pick<Variants['action'], 'actions'>>,
    Partial<Pick<Variants['sandbox'], 'sandbox' | 'security'>> {
  readonly id: Literal
  readonly name?: Literal
  readonly version: Literal
  readonly types: readonly [PluginType, ...PluginType[]] | readonly PluginType[]
  /** Written in place, its `set` knows the entry's type. */
  cacheBackend?: Omit<PluginCacheBackend, 'set'> & {
    set(key: string, entry: PluginCacheEntry): void
  }
}

type Needs<Types, Type, Field extends string> = Type extends Types
  ? Record<Field, unknown>
  : unknown

/** The fields that a plugin's `types` call for, where the compiler knows them. */
type Complete<Plugin extends Draft, Types = Plugin['types'][number]> = PluginType extends Types
  ? unknown
  : Needs<Types, 'datasource', 'connection'> &
      Needs<Types, 'context', 'contextProvider'> &
      Needs<Types, 'action', 'actions'> &
      Needs<Types, 'sandbox', 'sandbox'>

/** The options of {@link createPlugin}. */
export interface CreatePluginOptions<Config, Plugin, Input = Config> {
  /** Anything with `parse`, or a Standard Schema. It must not be asynchronous. */
  configSchema: { parse(input: unknown): Config } | StandardSchema<Input, Config>
  create: (config: Config) => Plugin
}

/** Where a plugin that does not attach its config keeps it, for the host's check of credentials. */
export const PARSED_CONFIG = Symbol.for('plugwire.atlas.config')

/**
 * Checks a plugin, and gives it back. Throws `INVALID_PLUGIN` at its first fault.
 *
 * @example
 * definePlugin({ id: 'hours', types: ['context'], version: '1.0.0', contextProvider: { load } })
 */
export function definePlugin<Plugin extends Draft>(
  plugin: Plugin & NoInfer<Complete<Plugin>>,
): Plugin {
  checkDefinition(plugin)
  return plugin
}

/**
 * Gives a factory that checks its config, and makes the plugin from it. Bad config throws
 * `INVALID_CONFIG` at the factory's call, and names the field.
 */
export function createPlugin<Config, Plugin extends Draft = Draft, Input = Config>(
  options: CreatePluginOptions<Config, Plugin & NoInfer<Complete<Plugin>>, Input>,
): (config: Input) => Plugin {
  const schema: unknown = options?.configSchema
  ensure(
    (hasParse(schema) || isStandardSchema(schema)) && isFunction(options.create),
    'INVALID_PLUGIN',
    'createPlugin takes { configSchema, create }: a schema with parse or a Standard Schema, and a function',
  )
  return (input) => {
    const config = parseConfig(schema, input) as Config
    let plugin: Plugin
    try {
      plugin = options.create(config)
    } catch (error) {
      throw failure('INVALID_PLUGIN', "The plugin's create() failed", error)
    }
    ensure(!isPending(plugin), 'INVALID_PLUGIN', 'create() must not be async. Use initialize')
    checkDefinition(plugin)
    Reflect.defineProperty(plugin, PARSED_CONFIG, { value: config, configurable: true })
    return plugin
  }
}

interface Parser {
  parse(input: unknown): unknown
}

const hasParse = (schema: unknown): schema is Parser => isFunction(fieldOf(schema, 'parse'))

function parseConfig(schema: Parser | StandardSchema, input: unknown): unknown {
  const refuse = (cause: unknown): Error =>
    refusal('INVALID_CONFIG', 'Plugin config validation failed', input, cause)
  let given: unknown
  try {
    given = hasParse(schema) ? schema.parse(input) : schema['~standard'].validate(input)
  } catch (error) {
    throw refuse(error)
  }
  ensure(!isPending(given), 'INVALID_PLUGIN', 'configSchema must not be asynchronous')
  if (hasParse(schema)) return given
  const result = given as SchemaResult
  if (result.issues) throw refuse(result)
  return result.value
}

/** A promise is refused, so its own failure must not also end the process. */
function isPending(value: unknown): boolean {
  if (value instanceof Promise) value.catch(() => {})
  return value instanceof Promise
}
