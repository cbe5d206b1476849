import type { Filter, Target } from '../contract/target'
import { ProtocolError } from '../errors'
import { firstOf, type Query } from '../query/query'
import type { Capability, Manifest } from '../types/manifest'
import type { Awaitable } from '../types/plugin'
import type { FilterSpec } from '../types/specs'
import type { Config } from './config'
import { cacheOptions, type Provided } from './option-cache'

/** Puts the providers' options in place of the declared ones. */
export interface DynamicResolver {
  manifest(): Promise<Manifest>
  /** Only the filters that the query sets are resolved. With none, the target is given at once. */
  target(target: Target, query: Query): Awaitable<Target>
}

/** Makes one server's resolver, with a cache for each provider. */
export function createResolver({ plugin, logError }: Config): DynamicResolver {
  const caches = new Map(
    Object.entries(plugin.optionProviders).flatMap(([source, provider]) =>
      provider ? [[source, cacheOptions(source, provider, logError)] as const] : [],
    ),
  )
  const lookUp = ({
    dynamicOptions: dynamic,
  }: FilterSpec): Promise<Provided | undefined> | undefined =>
    dynamic && caches.get(dynamic.source)?.(dynamic)

  async function resolveFilter(filter: Filter): Promise<Filter> {
    const { spec } = filter
    const choices = (await lookUp(spec))?.choices ?? filter.choices
    if (choices) return { spec, choices }
    // The value may well be right, so this is not the client's fault.
    const message = `${spec.key} can't be checked now, since its options are unavailable`
    throw new ProtocolError({ code: 'INTERNAL_ERROR', message, details: { key: spec.key } }, 503)
  }

  async function resolveSpec(spec: FilterSpec): Promise<FilterSpec> {
    const provided = await lookUp(spec)
    return provided ? { ...spec, options: provided.options } : spec
  }

  async function withFilters<T extends { filters?: readonly FilterSpec[] }>(owner: T): Promise<T> {
    const { filters } = owner
    return filters ? { ...owner, filters: await Promise.all(filters.map(resolveSpec)) } : owner
  }

  async function resolveCapability(capability: Capability): Promise<Capability> {
    if (capability.kind === 'stream' || capability.kind === 'subtitles')
      return withFilters(capability)
    if (capability.kind !== 'catalog') return capability
    const sets = Object.entries(capability.filterSets ?? {}).map(
      async ([name, specs]) => [name, await Promise.all(specs.map(resolveSpec))] as const,
    )
    const endpoints = await Promise.all(capability.endpoints.map(withFilters))
    const filterSets = capability.filterSets && Object.fromEntries(await Promise.all(sets))
    return { ...capability, filterSets, endpoints }
  }

  return {
    async manifest() {
      const { manifest } = plugin
      if (!caches.size) return manifest
      return {
        ...manifest,
        capabilities: await Promise.all(manifest.capabilities.map(resolveCapability)),
      }
    },
    target(target, query) {
      const isWanted = ({ spec: { key, dynamicOptions } }: Filter): unknown =>
        dynamicOptions && caches.has(dynamicOptions.source) && firstOf(query, key)
      if (!target.filters.some(isWanted)) return target
      const resolving = target.filters.map((filter) =>
        isWanted(filter) ? resolveFilter(filter) : filter,
      )
      return Promise.all(resolving).then((filters) => ({ ...target, filters }))
    },
  }
}
