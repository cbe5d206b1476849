import type { ExperimentalField, SchemaVersion } from './common'
import type { MediaDetail, MediaSummary, PluginCard, Stream, SubtitleTrack } from './media'
import type { Page } from './requests'

/** Becomes the `Cache-Control` header. Whole seconds. */
export interface CachePolicy {
  maxAgeSeconds?: number
  staleWhileRevalidateSeconds?: number
  staleIfErrorSeconds?: number
}

/** Sends the client to an `http` or `https` URL. */
export interface Redirect {
  url: string
  /** Default 307. */
  status?: 302 | 307
}

/** What any answer may have. */
export interface BaseResponse {
  /** Added if absent. */
  schemaVersion?: SchemaVersion
  cache?: CachePolicy
  /** With it, the rest of the answer is ignored. */
  redirect?: Redirect
  experimental?: readonly ExperimentalField[]
}

/** An answer that needs nothing but its redirect. */
export interface RedirectResponse extends BaseResponse {
  redirect: Redirect
}

/** A page of titles. */
export interface CatalogResponse extends BaseResponse {
  items: readonly MediaSummary[]
  page?: Page & { total?: number }
}

/** A title's details, or `null` for one that is not known. */
export interface MetaResponse extends BaseResponse {
  item: MediaDetail | null
}

/** The ways to play a title. */
export interface StreamResponse extends BaseResponse {
  streams: readonly Stream[]
}

/** A title's subtitles. */
export interface SubtitlesResponse extends BaseResponse {
  subtitles: readonly SubtitleTrack[]
}

/** A page of plugins. */
export interface PluginCatalogResponse extends BaseResponse {
  plugins: readonly PluginCard[]
  page?: Page & { total?: number }
}

/** Each resource's answer. */
export interface ResourceResponses {
  catalog: CatalogResponse
  meta: MetaResponse
  stream: StreamResponse
  subtitles: SubtitlesResponse
  plugin_catalog: PluginCatalogResponse
}
