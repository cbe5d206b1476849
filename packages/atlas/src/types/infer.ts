import type { AtlasPluginBase, PluginType } from './plugin'
import type { AtlasSandboxPlugin } from './variants'

interface OwnField {
  datasource: 'connection'
  context: 'contextProvider'
  interaction: 'routes'
  action: 'actions'
  sandbox: 'sandbox'
}

/** An annotation such as `AtlasActionPlugin` loses the list of types, but keeps the fields. */
type TypeOf<Plugin extends AtlasPluginBase<unknown>> = PluginType extends Plugin['types'][number]
  ? { [Type in PluginType]: OwnField[Type] extends keyof Plugin ? Type : never }[PluginType]
  : Plugin['types'][number]

type FieldOf<Plugin, Key extends string, Else = never> = Key extends keyof Plugin
  ? Plugin[Key]
  : Else

type Security = AtlasSandboxPlugin['security']

/** The fields that a plugin states, with `true` as any boolean, and the others as optional. */
type Widened<Own> = Own extends object
  ? { [Key in keyof Own]: Own[Key] extends boolean ? boolean : Own[Key] } & Omit<
      NonNullable<Security>,
      keyof Own
    >
  : Own

type Inferred<Plugin, Argument> =
  Plugin extends AtlasPluginBase<unknown>
    ? {
        Config: [Exclude<FieldOf<Plugin, 'config'>, undefined>] extends [never]
          ? Argument
          : Exclude<FieldOf<Plugin, 'config'>, undefined>
        Type: TypeOf<Plugin>
        Types: Plugin['types']
        Id: Plugin['id']
        Name: FieldOf<Plugin, 'name', undefined>
        Version: Plugin['version']
        DbType: Plugin extends { connection: { dbType: infer DbType } } ? DbType : never
        Actions: FieldOf<Plugin, 'actions'>
        Security: 'sandbox' extends keyof Plugin
          ? Widened<FieldOf<Plugin, 'security', Security>>
          : never
      }
    : never

/**
 * The types in a plugin or its factory, for code that must not import the plugin itself.
 *
 * @example type Config = $InferServerPlugin<typeof myPlugin>['Config']
 */
export type $InferServerPlugin<Source> = Source extends (config: infer Argument) => infer Plugin
  ? Inferred<Plugin, Argument>
  : Inferred<Source, FieldOf<Source, 'config', unknown>>
