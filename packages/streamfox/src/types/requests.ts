import type { ExperimentalField, MediaType, SchemaVersion, Sort } from './common'
import type { CatalogID, ItemID, VideoID } from './ids'

/** A filter's parsed value. An `intOrRange` filter gives `int` or `intRange`. */
export type FilterValue =
  | { kind: 'string'; string: string }
  | { kind: 'int'; int: number }
  | { kind: 'bool'; bool: boolean }
  | { kind: 'stringList'; stringList: string[] }
  | { kind: 'intRange'; intRange: { min?: number; max?: number } }

/** A filter that a request sets. */
export interface RequestFilter {
  key: string
  value: FilterValue
}

/** A page of a list, counted from 0. */
export interface Page {
  index: number
  size?: number
}

/** What every request has. A part that the client left out is absent, and never empty. */
export interface BaseRequest {
  schemaVersion: SchemaVersion
  context?: { locale?: string; regionCode?: string; traceID?: string }
  experimental?: ExperimentalField[]
}

/** From `/catalog/:mediaType/:catalogID`. */
export interface CatalogRequest extends BaseRequest {
  catalogID: CatalogID
  mediaType: MediaType
  query?: string
  page?: Page
  sort?: Sort
  /** In the order of their declaration. */
  filters?: RequestFilter[]
}

/** From `/meta/:mediaType/:itemID`. */
export interface MetaRequest extends BaseRequest {
  mediaType: MediaType
  itemID: ItemID
}

/** From `/stream/:mediaType/:itemID`. */
export interface StreamRequest extends MetaRequest {
  videoID?: VideoID
  playback?: { startPositionSeconds?: number; networkProfile?: string }
  filters?: RequestFilter[]
}

/** From `/subtitles/:mediaType/:itemID`. */
export interface SubtitlesRequest extends MetaRequest {
  videoFingerprint?: { hash?: string; size?: number; filename?: string }
  languagePreferences?: string[]
  filters?: RequestFilter[]
}

/** From `/plugin_catalog/:catalogID/:pluginKind`. */
export interface PluginCatalogRequest extends BaseRequest {
  catalogID: CatalogID
  pluginKind: string
  query?: string
  page?: Page
}

/** Each resource's request. */
export interface ResourceRequests {
  catalog: CatalogRequest
  meta: MetaRequest
  stream: StreamRequest
  subtitles: SubtitlesRequest
  plugin_catalog: PluginCatalogRequest
}

/** Every field that any request has. */
export type AnyRequest = BaseRequest &
  Partial<CatalogRequest & StreamRequest & SubtitlesRequest & PluginCatalogRequest>
