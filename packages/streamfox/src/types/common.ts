/** One of the known names, or any other. */
export type Open<Known extends string> = Known | (string & Record<never, never>)

/** The kind of a title. */
export type MediaType = Open<'movie' | 'series' | 'season' | 'episode' | 'liveChannel' | 'other'>

/** What a plugin can serve, as its routes and its manifest name it. */
export type ResourceKind = 'catalog' | 'meta' | 'stream' | 'subtitles' | 'plugin_catalog'

/** The protocol's version. `major` must be 1. */
export interface SchemaVersion {
  major: number
  minor: number
}

/** A value outside the protocol, under its author's namespace. */
export interface ExperimentalField {
  namespace: string
  key: string
  value: unknown
}

/** The way that a sort runs. */
export type SortDirection = 'ascending' | 'descending'

/** A sort's key, and the way that it runs. */
export interface Sort {
  key: string
  direction: SortDirection
}
