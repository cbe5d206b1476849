import type { ExperimentalField, MediaType, Open, SchemaVersion, Sort } from './common'
import type { Accepts, CatalogID, PluginID } from './ids'
import type { TransportKind } from './media'
import type { PluginConfiguration } from './settings'
import type { FilterSpec, SortSpec } from './specs'

/** Who a plugin is. */
export interface PluginInfo {
  id: Accepts<PluginID>
  name: string
  /** A semantic version, such as `1.2.0`. */
  version: string
  description?: string
  logo?: string
  homepage?: string
  author?: { name: string; email?: string; website?: string }
}

/** An endpoint's page sizes. */
export interface Paging {
  /** For the app. It is never applied to a request. */
  defaultPageSize?: number
  /** A request for more is refused. */
  maxPageSize?: number
}

/** Where the app starts when it shows a catalog. */
export interface Discovery {
  mode?: Open<'curated'>
  defaultSort?: Sort
  defaultFilters?: Record<string, unknown>
}

/** One list of titles. Its filters and sorts are those of its sets, in order, and then its own. */
export interface CatalogEndpoint {
  id: Accepts<CatalogID>
  name: string
  mediaTypes: readonly MediaType[]
  filterSetRefs?: readonly string[]
  sortSetRefs?: readonly string[]
  filters?: readonly FilterSpec[]
  sorts?: readonly SortSpec[]
  paging?: Paging
  discovery?: Discovery
}

/** Lists of titles. */
export interface CatalogCapability {
  kind: 'catalog'
  filterSets?: Record<string, readonly FilterSpec[]>
  sortSets?: Record<string, readonly SortSpec[]>
  endpoints: readonly CatalogEndpoint[]
}

/** A part of a title's details that a plugin fills in. */
export type MetaInclude = Open<
  | 'videos'
  | 'links'
  | 'genres'
  | 'cast'
  | 'directors'
  | 'writers'
  | 'trailers'
  | 'awards'
  | 'popularity'
  | 'behaviorHints'
  | 'similarItems'
>

/** The details of one title. */
export interface MetaCapability {
  kind: 'meta'
  mediaTypes: readonly MediaType[]
  includes?: readonly MetaInclude[]
  /** How the app weighs the streams inside `videos` against other plugins'. */
  embeddedVideoStreamStrategy?: 'exclusive' | 'merge' | 'prefer_external'
}

/** The ways to play one title. */
export interface StreamCapability {
  kind: 'stream'
  mediaTypes: readonly MediaType[]
  /** An answer with any other transport is refused. */
  supportedTransports: readonly TransportKind[]
  filters?: readonly FilterSpec[]
}

/** The subtitles of one title. */
export interface SubtitlesCapability {
  kind: 'subtitles'
  mediaTypes: readonly MediaType[]
  supportsHashLookup?: boolean
  defaultLanguages?: readonly string[]
  filters?: readonly FilterSpec[]
}

/** One list of plugins. */
export interface PluginCatalogEndpoint {
  id: Accepts<CatalogID>
  name: string
  pluginKinds: readonly string[]
  tags?: readonly string[]
  paging?: Paging
}

/** Lists of other plugins. */
export interface PluginCatalogCapability {
  kind: 'plugin_catalog'
  endpoints: readonly PluginCatalogEndpoint[]
}

/** One resource that a plugin serves. */
export type Capability =
  | CatalogCapability
  | MetaCapability
  | StreamCapability
  | SubtitlesCapability
  | PluginCatalogCapability

/** What the app may want to know before it installs a plugin. Nothing here is enforced. */
export interface ManifestPolicy {
  safety?: { adult?: boolean; p2p?: boolean }
  capabilityConstraints?: {
    accountRequired?: boolean
    bandwidth?: Open<'low' | 'medium' | 'high'>
    geo?: { allowedRegions?: readonly string[]; blockedRegions?: readonly string[] }
  }
  qualitySignals?: {
    /** From 0 to 1. */
    providerSuccessRate?: number
    /** From 0 to 1. */
    timeoutRatio?: number
    freshnessTimestamp?: string
  }
  experimental?: readonly ExperimentalField[]
}

/** What `/manifest` serves. */
export interface Manifest extends ManifestPolicy {
  schemaVersion: SchemaVersion
  plugin: PluginInfo
  capabilities: readonly Capability[]
  configuration?: PluginConfiguration
}
