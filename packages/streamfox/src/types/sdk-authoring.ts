// What `definePlugin` and `createPlugin` take and give. These types fit both ours and those of
// StreamFox's own SDK, whose answers and settings have more that is optional.
import type { ExperimentalField, ResourceKind, SchemaVersion } from './common'
import type { PluginDefinition, ResourceDefinitions } from './definition'
import type { Accepted } from './extensible'
import type { Capability, Manifest, ManifestPolicy, PluginInfo } from './manifest'
import type { MediaSummary, PluginCard, SubtitleTrack } from './media'
import type { Awaitable, HandlerContext, KindOf, MediaPlugin, RequestInput } from './plugin'
import type { ResourceRequests } from './requests'
import type { ResourceResponses } from './responses'
import type { StreamSource } from './sdk-protocol'
import type { AnySettingField } from './sdk-settings'
import type {
  InstallOptions,
  PluginConfiguration,
  SettingField,
  Settings,
  SettingsOf,
} from './settings'

/** A resource's name in `resources` and `handlers`. */
export type HandlerKey = keyof ResourceDefinitions

/** Answers one resource's requests. */
export type PluginHandler<Kind extends ResourceKind, S = Settings> = {
  // As a method, it also fits where the settings that `S` calls present are optional.
  handler(
    request: ResourceRequests[Kind],
    context: HandlerContext<S>,
  ): Awaitable<Partial<ResourceResponses[Kind]>>
}['handler']

/** What a plugin serves: each capability's fields, and its handler. */
export type DefineResources<S = Settings> = {
  [Key in HandlerKey]?: Accepted<Omit<NonNullable<ResourceDefinitions[Key]>, 'handler'>> & {
    handler: PluginHandler<KindOf<Key>, S>
  }
}

/** `InstallOptions`, with fields that may lack a `type`. */
export type InstallInput<Field extends AnySettingField = AnySettingField> = Omit<
  InstallOptions,
  'fields'
> & { fields?: readonly Field[] }

type Typed<Field> = Field extends SettingField
  ? Field
  : Extract<
      Field & { type: Field extends { type?: infer Type extends string } ? Type : 'text' },
      SettingField
    >

type AcceptedPolicy = { [Key in keyof ManifestPolicy]: Accepted<ManifestPolicy[Key]> }

/** The argument of `definePlugin`. The type parameters are inferred, and type `settings`. */
export interface DefinitionInput<Field extends AnySettingField, Older extends AnySettingField>
  extends AcceptedPolicy,
    Pick<PluginDefinition, 'optionProviders' | 'schemaVersion'> {
  plugin: Accepted<PluginInfo>
  resources: DefineResources<NoInfer<SettingsOf<Typed<Field | Older>>>>
  configuration?: Omit<PluginConfiguration, 'fields'> & { fields?: readonly Field[] }
  install?: InstallInput<Older>
}

/** The argument of `definePlugin`, for a list of fields such as `typeof fields`. */
export type DefinePluginOptions<
  Fields extends readonly AnySettingField[] = readonly AnySettingField[],
> = DefinitionInput<Fields[number], Fields[number]>

// What Plugwire gives is written with exported names alone. A program that emits declarations
// could not name a mapped type of ours.
interface MutableContent {
  catalog: { items: MediaSummary[] }
  meta: unknown
  stream: { streams: StreamSource[] }
  subtitles: { subtitles: SubtitleTrack[] }
  plugin_catalog: { plugins: PluginCard[] }
}

/** An answer that fits both `ResourceResponses` and `ResourceResponseMap`. */
export type VersionedResponse<Kind extends ResourceKind> = {
  [Key in ResourceKind]: ResourceResponses[Key] &
    MutableContent[Key] & {
      schemaVersion: SchemaVersion
      experimental?: ExperimentalField[]
      [key: string]: unknown
    }
}[Kind]

/** The plugin that `definePlugin` and `createPlugin` make. */
export type BuiltPlugin<S = Settings> = {
  /** Frozen, and without the defaults of passwords. */
  readonly manifest: Manifest & { capabilities: Capability[]; [key: string]: unknown }
  /** Calls a handler directly. Neither the request nor the answer is validated. */
  handle<Kind extends ResourceKind>(
    resource: Kind,
    request: Accepted<RequestInput<Kind>> | RequestInput<Kind>,
    context?: Partial<HandlerContext<S>>,
  ): Promise<VersionedResponse<Kind> & ResourceResponses[Kind]>
} & Omit<MediaPlugin<S>, 'manifest' | 'handle'>
