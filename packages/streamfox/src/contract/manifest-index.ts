import { badManifest, badRequest } from '../errors'
import { oneOf } from '../schema/check'
import { AMBIGUOUS, findAmbiguousAlias, fold } from '../schema/specs'
import type { ResourceKind } from '../types/common'
import type { Capability, CatalogCapability, CatalogEndpoint, Manifest } from '../types/manifest'
import type { FilterSpec, SortSpec } from '../types/specs'
import { RESERVED } from './parameters'
import { filterOf, type Target } from './target'

/** A manifest, prepared for requests. Pass it to `validateRequest`; its contents may change. */
export interface ManifestIndex {
  /** By resource, and then by endpoint id, which is `undefined` where there are no endpoints. */
  readonly targets: ReadonlyMap<ResourceKind, ReadonlyMap<string | undefined, Target>>
}

/** A spec, and its path in the manifest. */
type Placed<Spec> = readonly [spec: Spec, path: string]

/** Indexes a manifest whose shape is right. Throws if its parts do not fit together. */
export function indexManifest({ capabilities }: Manifest): ManifestIndex {
  const entries = capabilities.map(
    (capability, at) => [capability.kind, targetsOf(capability, `capabilities[${at}]`)] as const,
  )
  return { targets: new Map(entries) }
}

/** Finds what a request addresses, or refuses it. */
export function findTarget(
  index: ManifestIndex,
  resource: ResourceKind,
  catalogID: unknown,
): Target {
  const targets = index.targets.get(resource)
  if (!targets)
    throw badRequest('resource', `must be ${oneOf([...index.targets.keys()])}`, resource)
  const target = targets.get(undefined) ?? targets.get(catalogID as string)
  if (!target) throw badRequest('catalogID', `must be ${oneOf([...targets.keys()])}`, catalogID)
  return target
}

function targetsOf(capability: Capability, path: string): Map<string | undefined, Target> {
  switch (capability.kind) {
    case 'catalog':
      // A set that no endpoint uses is published all the same.
      for (const [name, set] of Object.entries(capability.filterSets ?? {})) {
        checkFilters(place(set, `${path}.filterSets.${name}`), 'catalog')
      }
      return new Map(
        capability.endpoints.map((endpoint, at) => [
          endpoint.id,
          catalogTarget(capability, path, endpoint, `${path}.endpoints[${at}]`),
        ]),
      )
    case 'plugin_catalog':
      return new Map(
        capability.endpoints.map(({ id, pluginKinds: kinds, paging }) => [
          id,
          { kinds, filters: [], sorts: [], maxPageSize: paging?.maxPageSize },
        ]),
      )
    default: {
      const specs = capability.kind === 'meta' ? [] : capability.filters
      const filters = checkFilters(place(specs, `${path}.filters`), capability.kind).map(filterOf)
      return new Map([[undefined, { kinds: capability.mediaTypes, filters, sorts: [] }]])
    }
  }
}

const place = <Spec>(specs: readonly Spec[] | undefined, path: string): Placed<Spec>[] =>
  (specs ?? []).map((spec, at) => [spec, `${path}[${at}]`])

function catalogTarget(
  { filterSets, sortSets }: CatalogCapability,
  catalogPath: string,
  endpoint: CatalogEndpoint,
  path: string,
): Target {
  const gather = <Spec>(
    noun: 'filter' | 'sort',
    sets: Record<string, readonly Spec[]> = {},
    own: readonly Spec[] = [],
  ): Placed<Spec>[] => [
    ...(endpoint[`${noun}SetRefs`] ?? []).flatMap((name, at) => {
      if (Object.hasOwn(sets, name)) return place(sets[name], `${catalogPath}.${noun}Sets.${name}`)
      throw badManifest(
        `${path}.${noun}SetRefs[${at}]`,
        `names "${name}", which is not in ${noun}Sets`,
      )
    }),
    ...place(own, `${path}.${noun}s`),
  ]
  const filters = checkFilters(gather('filter', filterSets, endpoint.filters), 'catalog')
  const sorts = checkSorts(gather('sort', sortSets, endpoint.sorts))
  checkDiscovery(endpoint, filters, sorts, `${path}.discovery`)
  const maxPageSize = endpoint.paging?.maxPageSize
  return { kinds: endpoint.mediaTypes, filters: filters.map(filterOf), sorts, maxPageSize }
}

function checkFilters(filters: Placed<FilterSpec>[], resource: ResourceKind): FilterSpec[] {
  const seen = new Set<string>()
  return filters.map(([spec, path]) => {
    if (RESERVED[resource].includes(spec.key)) {
      throw badManifest(`${path}.key`, `is "${spec.key}", which the protocol has reserved`)
    }
    if (seen.has(spec.key)) throw badManifest(`${path}.key`, `repeats "${spec.key}"`)
    seen.add(spec.key)
    return spec
  })
}

function checkSorts(sorts: Placed<SortSpec>[]): SortSpec[] {
  const [entry, alias] = findAmbiguousAlias(sorts.map(([{ key, aliases }]) => [key, aliases])) ?? []
  const seen = new Set<string>()
  return sorts.map(([spec, path], at) => {
    if (seen.has(fold(spec.key))) throw badManifest(`${path}.key`, `repeats "${spec.key}"`)
    if (at === entry) throw badManifest(`${path}.aliases[${alias}]`, AMBIGUOUS)
    seen.add(fold(spec.key))
    return spec
  })
}

function checkDiscovery(
  { discovery: { defaultSort, defaultFilters = {} } = {} }: CatalogEndpoint,
  filters: FilterSpec[],
  sorts: SortSpec[],
  path: string,
): void {
  for (const name of Object.keys(defaultFilters)) {
    if (filters.some(({ key }) => key === name)) continue
    throw badManifest(`${path}.defaultFilters.${name}`, "is not one of the endpoint's filters")
  }
  if (!defaultSort) return
  const sort = sorts.find(
    ({ key, aliases }) => key === defaultSort.key || aliases?.includes(defaultSort.key),
  )
  if (!sort) throw badManifest(`${path}.defaultSort.key`, "is not one of the endpoint's sorts")
  if (defaultSort.direction && !sort.directions.includes(defaultSort.direction)) {
    throw badManifest(`${path}.defaultSort.direction`, `must be ${oneOf(sort.directions)}`)
  }
}
