import { badRequest, ProtocolError, type Refuse, traced } from '../errors'
import { check, oneOf } from '../schema/check'
import { REQUESTS } from '../schema/requests'
import type { ResourceKind } from '../types/common'
import type { Manifest } from '../types/manifest'
import type { AnyRequest, FilterValue, RequestFilter, ResourceRequests } from '../types/requests'
import { findTarget, type ManifestIndex } from './manifest-index'
import { PARAMETER_OF } from './parameters'
import type { Filter, Target } from './target'
import { checkManifest } from './validate-manifest'

/** Gives the request back, or throws `REQUEST_INVALID`. An `index` saves preparing the manifest. */
export function validateRequest<Kind extends ResourceKind>(
  resource: Kind,
  request: unknown,
  manifest: Manifest,
  index?: ManifestIndex,
  traceId?: string,
): ResourceRequests[Kind] {
  return traced(traceId, () => {
    const target = findTarget(index ?? checkManifest(manifest), resource, Object(request).catalogID)
    checkRequest(resource, request, target)
    return request as ResourceRequests[Kind]
  })
}

/** Names the query parameter, and the field's path where that differs. */
const refuse: Refuse = (path, reason) => {
  const key = PARAMETER_OF[path]
  if (!key) return badRequest(path, reason)
  return ProtocolError.requestInvalid(`${key} (${path}) ${reason}`, { key, path })
}

/** Checks a request's shape, and then that it asks only for what its target declares. */
export function checkRequest(resource: ResourceKind, value: unknown, target: Target): void {
  check(REQUESTS[resource], value, 'The request', refuse)
  const request = value as AnyRequest
  const { kinds, maxPageSize = Infinity } = target

  const kindField = resource === 'plugin_catalog' ? 'pluginKind' : 'mediaType'
  if (!kinds.includes(request[kindField] as string)) {
    throw badRequest(kindField, `must be ${oneOf(kinds)}`, request[kindField])
  }
  if ((request.page?.size ?? 0) > maxPageSize) {
    throw refuse('page.size', `must be at most ${maxPageSize}`)
  }
  if (resource === 'catalog') checkSort(request, target)
  // The other two have no filters in their schemas.
  if (resource !== 'meta' && resource !== 'plugin_catalog')
    checkFilters(request.filters ?? [], target)
}

function checkSort({ sort }: AnyRequest, { sorts }: Target): void {
  if (!sort) return
  const spec = sorts.find(({ key }) => key === sort.key)
  if (!spec) {
    const keys = sorts.map(({ key }) => key)
    throw refuse('sort.key', keys.length ? `must be ${oneOf(keys)}` : 'is not offered here')
  }
  if (!spec.directions.includes(sort.direction)) {
    throw refuse('sort.direction', `must be ${oneOf(spec.directions)}`)
  }
}

function checkFilters(given: RequestFilter[], { filters }: Target): void {
  const seen = new Set<string>()
  for (const { key, value } of given) {
    const filter = filters.find(({ spec }) => spec.key === key)
    if (!filter) throw badRequest(key, 'is not a declared filter')
    if (seen.has(key)) throw badRequest(key, 'is given twice')
    seen.add(key)
    checkValue(filter, value)
  }
  for (const { spec } of filters) {
    if (spec.isRequired && !seen.has(spec.key)) throw badRequest(spec.key, 'is required')
  }
}

function checkValue({ spec, choices }: Filter, value: FilterValue): void {
  const { key, valueType, maxSelected = Infinity, optionsLimit = Infinity } = spec
  const isEither = valueType === 'intOrRange' && (value.kind === 'int' || value.kind === 'intRange')
  if (value.kind !== valueType && !isEither)
    throw badRequest(key, `must be of the kind ${valueType}`)

  const expectChoice = (one: string): void => {
    if (!choices || choices.values.has(one)) return
    const reason = choices.values.size
      ? `must be ${oneOf([...choices.values])}`
      : 'has no options now'
    throw badRequest(key, reason, one)
  }
  if (value.kind === 'string') expectChoice(value.string)
  if (value.kind === 'int' && !isEither) expectChoice(`${value.int}`)
  if (value.kind === 'stringList') {
    value.stringList.forEach(expectChoice)
    const limit = Math.min(maxSelected, optionsLimit)
    if (new Set(value.stringList).size > limit)
      throw badRequest(key, `must have at most ${limit} values`)
  }
  if (value.kind === 'intRange') {
    const { min = -Infinity, max = Infinity } = value.intRange
    if (min > max) throw badRequest(key, 'must not start above its end', `${min}..${max}`)
    if (min === -Infinity && max === Infinity) throw badRequest(key, 'needs a start or an end')
  }
}
