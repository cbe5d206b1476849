import { LEGACY } from '../contract/parameters'
import type { Target } from '../contract/target'
import { badRequest } from '../errors'
import { SCHEMA_VERSION } from '../schema/primitives'
import type { ResourceKind, SchemaVersion } from '../types/common'
import type { Page } from '../types/requests'
import { parseExperimental } from './experimental'
import { parseFilters } from './filters'
import { firstOf, integerOf, listOf, type Query } from './query'
import { parseSort } from './sort'

type Fields = Record<string, unknown>

/** The fields that each resource reads from the query, beside those that all do. */
const OWN: Record<ResourceKind, (query: Query, target: Target) => Fields> = {
  catalog: (query, { sorts, filters }) => ({
    query: firstOf(query, 'query'),
    page: parsePage(query),
    sort: parseSort(query, sorts),
    filters: parseFilters(query, filters),
  }),
  meta: () => ({}),
  stream: (query, { filters }) => ({
    videoID: firstOf(query, 'videoID'),
    playback: addPresent(undefined, {
      startPositionSeconds: integerOf(query, 'startPositionSeconds'),
      networkProfile: firstOf(query, 'networkProfile'),
    }),
    filters: parseFilters(query, filters),
  }),
  subtitles(query, { filters }) {
    const languages = listOf(query, 'languagePreferences')
    return {
      videoFingerprint: addPresent(undefined, {
        hash: firstOf(query, 'videoHash'),
        size: integerOf(query, 'videoSize'),
        filename: firstOf(query, 'filename'),
      }),
      languagePreferences: languages.length ? languages : undefined,
      filters: parseFilters(query, filters),
    }
  },
  plugin_catalog: (query) => ({ query: firstOf(query, 'query'), page: parsePage(query) }),
}

/** Builds a request, not yet validated, from a route's segments and its query. */
export function parseRequest(
  resource: ResourceKind,
  segments: Fields,
  query: Query,
  target: Target,
): Fields {
  for (const name of LEGACY) {
    if (firstOf(query, name))
      throw badRequest(name, 'is no longer read. Use plain query parameters')
  }
  const request = { schemaVersion: parseVersion(query) }
  addPresent(request, segments)
  addPresent(request, OWN[resource](query, target))
  addPresent(request, {
    context: addPresent(undefined, {
      locale: firstOf(query, 'locale'),
      regionCode: firstOf(query, 'regionCode'),
      traceID: firstOf(query, 'traceID'),
    }),
    experimental: parseExperimental(query),
  })
  return request
}

/** Adds the fields that have a value. With no `target`, one is made only if there are any. */
function addPresent(target: Fields | undefined, fields: Fields): Fields | undefined {
  let result = target
  for (const name in fields) {
    if (fields[name] === undefined) continue
    result ??= {}
    result[name] = fields[name]
  }
  return result
}

function parseVersion(query: Query): SchemaVersion {
  const major = integerOf(query, 'schemaMajor')
  const minor = integerOf(query, 'schemaMinor')
  if (major === undefined && minor !== undefined)
    throw badRequest('schemaMinor', 'needs schemaMajor')
  if (minor === undefined && major !== undefined)
    throw badRequest('schemaMajor', 'needs schemaMinor')
  return { major: major ?? SCHEMA_VERSION.major, minor: minor ?? SCHEMA_VERSION.minor }
}

function parsePage(query: Query): Page | undefined {
  const name = firstOf(query, 'page') ? 'page' : 'pageIndex'
  const index = integerOf(query, name)
  // Validation would not know which of the two names was used.
  if (index !== undefined && index < 0) throw badRequest(name, 'must be at least 0', index)
  const size = integerOf(query, 'pageSize')
  if (size !== undefined) return { index: index ?? 0, size }
  return index === undefined ? undefined : { index }
}
