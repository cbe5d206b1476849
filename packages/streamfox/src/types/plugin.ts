import type { ManifestIndex } from '../contract/manifest-index'
import type { ResourceKind } from './common'
import type { Manifest } from './manifest'
import type { ResourceRequests } from './requests'
import type { RedirectResponse, ResourceResponses } from './responses'
import type { InstallOptions, SettingField, Settings } from './settings'
import type { FilterOption } from './specs'

/** A value, or a promise of it. */
export type Awaitable<T> = T | PromiseLike<T>

/** A handler's second argument. */
export interface HandlerContext<S = Settings> {
  /** Also in the answer's `x-trace-id`, and in the log. */
  readonly traceId: string
  /** Names are in lower case. */
  readonly headers: Record<string, string>
  readonly request: Request
  readonly settings: S
}

/** Answers one resource's requests. */
export type ResourceHandler<Kind extends ResourceKind, S = Settings> = (
  request: ResourceRequests[Kind],
  context: HandlerContext<S>,
) => Awaitable<ResourceResponses[Kind] | RedirectResponse>

/** The resource that a name in `resources` or `handlers` stands for. */
export type KindOf<Key> = Key extends ResourceKind ? Key : 'plugin_catalog'

/** A handler for each capability. `pluginCatalog` is another name for `plugin_catalog`. */
export type PluginHandlers<S = Settings> = {
  [Key in ResourceKind | 'pluginCatalog']?: ResourceHandler<KindOf<Key>, S>
}

/** Gives the current options of the filters whose `dynamicOptions` name it. It has 5 s. */
export type OptionProvider = (tools: { signal: AbortSignal }) => Awaitable<readonly FilterOption[]>

/** A request as a test writes it: ids are plain strings, and the version may be left out. */
export type RequestInput<Kind extends ResourceKind> = {
  [Key in keyof ResourceRequests[Kind] as Exclude<Key, 'schemaVersion'>]: Key extends `${string}ID`
    ? string
    : ResourceRequests[Kind][Key]
} & Partial<Pick<ResourceRequests[Kind], 'schemaVersion'>>

/** A plugin, ready for `createServer` or `serve`. */
export interface MediaPlugin<S = Settings> {
  /** Frozen, and without the defaults of passwords. */
  readonly manifest: Manifest
  readonly handlers: PluginHandlers<S>
  readonly install?: InstallOptions
  readonly index: ManifestIndex
  /** The fields of `install` and `configuration`, with all their defaults. */
  readonly settings: readonly SettingField[]
  readonly optionProviders: Readonly<Record<string, OptionProvider>>
  /** Calls a handler directly. Neither the request nor the answer is validated. */
  handle<Kind extends ResourceKind>(
    resource: Kind,
    request: RequestInput<Kind>,
    context?: Partial<HandlerContext<S>>,
  ): Promise<ResourceResponses[Kind]>
}
