import type { MediaType, ResourceKind, SchemaVersion } from './common'
import type {
  CatalogCapability,
  CatalogEndpoint,
  ManifestPolicy,
  MetaCapability,
  PluginCatalogEndpoint,
  PluginInfo,
  StreamCapability,
  SubtitlesCapability,
} from './manifest'
import type { OptionProvider, ResourceHandler } from './plugin'
import type {
  InstallOptions,
  PluginConfiguration,
  SettingField,
  Settings,
  SettingsOf,
} from './settings'

/** Shorthand for `mediaTypes` with one value. */
export interface MediaTypeShorthand {
  type?: MediaType
  mediaType?: MediaType
}

type Defaulted<T, Keys extends keyof T> = Omit<T, Keys> & Partial<Pick<T, Keys>>

type Resource<Kind extends ResourceKind, Fields, S> = Omit<Fields, 'kind'> & {
  handler: ResourceHandler<Kind, S>
}

/** A catalog endpoint, where `name` defaults to the id's words and `mediaTypes` to movies. */
export type CatalogEndpointDefinition = Defaulted<CatalogEndpoint, 'name' | 'mediaTypes'> &
  MediaTypeShorthand

/** What a plugin serves: each capability's fields, and its handler. */
export interface ResourceDefinitions<S = Settings> {
  catalog?: Resource<'catalog', Omit<CatalogCapability, 'endpoints'>, S> & {
    endpoints: readonly CatalogEndpointDefinition[]
  }
  /** By default for movies and series. */
  meta?: Resource<'meta', Partial<MetaCapability> & MediaTypeShorthand, S>
  /** By default for movies and series, over `http`. */
  stream?: Resource<'stream', Partial<StreamCapability> & MediaTypeShorthand, S>
  /** By default for movies and episodes, in English. */
  subtitles?: Resource<'subtitles', Partial<SubtitlesCapability> & MediaTypeShorthand, S>
  pluginCatalog?: Resource<
    'plugin_catalog',
    { endpoints: readonly Defaulted<PluginCatalogEndpoint, 'name'>[] },
    S
  >
}

/** The argument of `definePlugin`. The type parameters are inferred, and type `settings`. */
export interface PluginDefinition<
  Field extends SettingField = SettingField,
  Older extends SettingField = never,
> extends ManifestPolicy {
  plugin: PluginInfo
  resources: ResourceDefinitions<NoInfer<SettingsOf<Field | Older>>>
  configuration?: PluginConfiguration<Field>
  install?: InstallOptions<Older>
  /** By the `source` that filters name in `dynamicOptions`. */
  optionProviders?: Record<string, OptionProvider>
  schemaVersion?: SchemaVersion
}
