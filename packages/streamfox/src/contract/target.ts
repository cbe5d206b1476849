import { fold } from '../schema/specs'
import type { FilterOption, FilterSpec, SortSpec } from '../types/specs'

/** The values that a filter allows, and the words that name them. */
export interface Choices {
  values: ReadonlySet<string>
  /** From a folded value or alias. */
  byWord: ReadonlyMap<string, string>
}

/** A filter, ready for requests. With no `choices`, it takes any value. */
export interface Filter {
  spec: FilterSpec
  choices: Choices | undefined
}

/** What one route accepts: an endpoint, or a capability that has none. */
export interface Target {
  /** Its media types, or a plugin catalog's kinds. */
  kinds: readonly string[]
  filters: readonly Filter[]
  sorts: readonly SortSpec[]
  maxPageSize?: number | undefined
}

/** Indexes options. A value comes before an alias that is spelled the same. */
export function choicesOf(options: readonly Pick<FilterOption, 'value' | 'aliases'>[]): Choices {
  const aliases = options.flatMap(({ value, aliases = [] }) =>
    aliases.map((alias) => [fold(alias), value] as const),
  )
  const values = options.map(({ value }) => value)
  const own = values.map((value) => [fold(value), value] as const).reverse()
  return { values: new Set(values), byWord: new Map([...aliases, ...own]) }
}

/** Prepares a filter with its declared options. */
export function filterOf(spec: FilterSpec): Filter {
  const options = spec.options?.length
    ? spec.options
    : spec.allowedValues?.map((value) => ({ value }))
  return { spec, choices: options?.length ? choicesOf(options) : undefined }
}
