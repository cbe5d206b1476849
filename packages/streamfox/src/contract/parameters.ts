import type { ResourceKind } from '../types/common'

/** Parameters that once held JSON. A request that has one is refused. */
export const LEGACY = [
  'request',
  'schemaVersion',
  'context',
  'filters',
  'sort',
  'playback',
  'videoFingerprint',
]

const EVERYWHERE = [
  ...['query', 'page', 'pageSize', 'orderBy', 'order'],
  ...['videoID', 'videoHash', 'videoSize', 'filename', 'languagePreferences'],
  ...['locale', 'regionCode', 'traceID', 'experimental', 'schemaMajor', 'schemaMinor'],
  ...LEGACY,
]

/** The query parameters that no filter or setting of a resource may use. */
export const RESERVED: Record<ResourceKind, readonly string[]> = {
  catalog: [...EVERYWHERE, 'pageIndex', 'sortKey', 'sortDirection'],
  meta: EVERYWHERE,
  stream: [...EVERYWHERE, 'startPositionSeconds', 'networkProfile'],
  subtitles: EVERYWHERE,
  plugin_catalog: [...EVERYWHERE, 'pageIndex'],
}

/** The parameter that sets a request's field, where their names differ. */
export const PARAMETER_OF: Readonly<Record<string, string>> = {
  'page.index': 'page',
  'page.size': 'pageSize',
  'sort.key': 'orderBy',
  'sort.direction': 'order',
  'schemaVersion.major': 'schemaMajor',
  'schemaVersion.minor': 'schemaMinor',
  'playback.startPositionSeconds': 'startPositionSeconds',
  'videoFingerprint.size': 'videoSize',
}

/** The longest query that is read, in characters after the `?`. */
export const MAX_QUERY_LENGTH = 8192

/** The most values that one list in a query may have. */
export const MAX_LIST_SIZE = 100
