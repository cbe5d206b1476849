import { badManifest } from '../errors'
import type { SortDirection } from '../types/common'
import type { Accepted } from '../types/extensible'
import type { FilterSpec, FilterValueType, SortSpec } from '../types/specs'
import { labelOf } from './label'

/** A filter's fields, apart from those that its helper sets. */
export type FilterOptions = Omit<FilterSpec, 'key' | 'valueType'>

/** The same, for a filter that must have options, declared or provided. */
export type SelectFilterOptions = FilterOptions &
  (Required<Pick<FilterSpec, 'options'>> | Required<Pick<FilterSpec, 'dynamicOptions'>>)

/** A sort's fields, apart from its key. */
export type SortOptions = Partial<Omit<SortSpec, 'key'>>

const filter =
  (valueType: FilterValueType, control: string) =>
  (key: string, options: Accepted<FilterOptions> = {}): FilterSpec => ({
    key,
    valueType,
    ...options,
    control: options.control ?? control,
    label: options.label ?? labelOf(key),
  })

const choosing =
  (valueType: FilterValueType, control: string) =>
  (key: string, options: Accepted<SelectFilterOptions>): FilterSpec => {
    if (!(options?.options || options?.dynamicOptions || options?.allowedValues)) {
      throw badManifest(`The filter "${key}"`, 'needs options or dynamicOptions')
    }
    return filter(valueType, control)(key, options)
  }

/** Makes filters, as plain objects. The label defaults to the key's words. */
export const filters = {
  /** `?studio=Edison` */
  text: filter('string', 'text'),
  /** `?genre=drama` */
  select: choosing('string', 'select'),
  /** `?moods=calm,tense` */
  multiSelect: choosing('stringList', 'multi_select'),
  /** `?season=1` */
  number: filter('int', 'number'),
  /** `?rating=7..10`, `7..` or `..10` */
  range: filter('intRange', 'range'),
  /** `?year=1922`, or a range */
  intOrRange: filter('intOrRange', 'range'),
  /** `?free=true` */
  toggle: filter('bool', 'toggle'),
}

const choice = (key: string, options: Accepted<SortOptions> = {}): SortSpec => ({
  key,
  ...options,
  label: options.label ?? labelOf(key),
  directions: options.directions ?? ['descending'],
})

const oneWay =
  (direction: SortDirection) =>
  (
    key: string,
    options?: Accepted<Omit<SortOptions, 'directions' | 'defaultDirection'>>,
  ): SortSpec =>
    choice(key, { ...options, directions: [direction], defaultDirection: direction })

/** Makes sorts, as plain objects. The label defaults to the key's words. */
export const sorts = {
  asc: oneWay('ascending'),
  desc: oneWay('descending'),
  /** Offers its `directions`, by default descending alone. */
  choice,
}
