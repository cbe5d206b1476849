import type { Open, SortDirection } from './common'

/** What a filter's value is parsed as. */
export type FilterValueType = 'string' | 'int' | 'bool' | 'stringList' | 'intRange' | 'intOrRange'

/** One value that a filter allows. A request may name it, or an alias, in any letter case. */
export interface FilterOption {
  value: string
  label: string
  aliases?: readonly string[]
}

/** Makes the app show or enable a control only when another has one of these values. */
export interface FilterCondition {
  /** Another filter, a setting, or `mediaType`. */
  key: string
  equalsAny?: readonly (string | number | boolean)[]
}

/** Takes a filter's options from the function of this `source` in `optionProviders`. */
export interface DynamicOptions {
  source: string
  /** Default 300. */
  cacheTTLSeconds?: number
  /** Whether an expired result serves while the provider fails. Default true. */
  fallbackToLastKnown?: boolean
}

/** A query parameter that a resource takes, and the control that the app shows for it. */
export interface FilterSpec {
  key: string
  valueType: FilterValueType
  control?: Open<'text' | 'select' | 'multi_select' | 'number' | 'range' | 'toggle'>
  label?: string
  description?: string
  placeholder?: string
  group?: string
  /** A request without it is refused. */
  isRequired?: boolean
  /** For the app's control. It is never applied to a request. */
  defaultValue?: unknown
  options?: readonly FilterOption[]
  /** The older form of `options`, used when that is empty. */
  allowedValues?: readonly string[]
  /** The control's place among the others, from 0. */
  index?: number
  /** How many different values a list may have. */
  maxSelected?: number
  /** Bounds a list as `maxSelected` does. */
  optionsLimit?: number
  dynamicOptions?: DynamicOptions
  visibleWhen?: FilterCondition
  enabledWhen?: FilterCondition
}

/** An order that a catalog offers, through `orderBy` and `order`. */
export interface SortSpec {
  key: string
  directions: readonly SortDirection[]
  /** Default: the first of `directions`. */
  defaultDirection?: SortDirection
  label?: string
  description?: string
  group?: string
  aliases?: readonly string[]
}
