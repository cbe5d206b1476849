import type { Filter } from '../contract/target'
import { badRequest } from '../errors'
import { fold } from '../schema/specs'
import type { FilterValue, RequestFilter } from '../types/requests'
import { asInteger, firstOf, listOf, type Query, toBoolean, toInteger, valuesOf } from './query'

/** Reads the filters that a query sets, in the order of their declaration. */
export function parseFilters(
  query: Query,
  filters: readonly Filter[],
): RequestFilter[] | undefined {
  const given: RequestFilter[] = []
  for (const filter of filters) {
    const { key, valueType } = filter.spec
    const isRange = valueType === 'intRange' || valueType === 'intOrRange'
    if (isRange) refuseBounds(query, key, filters)
    if (!query.has(key)) continue
    const value = isRange ? parseRange(query, filter) : parseValue(query, filter)
    if (value) given.push({ key, value })
  }
  return given.length ? given : undefined
}

/** A word that names no option is passed on, for validation to refuse. */
function parseValue(
  query: Query,
  { spec: { key, valueType }, choices }: Filter,
): FilterValue | undefined {
  const find = (word: string): string | undefined =>
    choices?.values.has(word) ? word : choices?.byWord.get(fold(word))

  if (valueType === 'stringList') {
    const words = listOf(query, key, (word) => find(word) !== undefined)
    const stringList = words.map((word) => find(word) ?? word)
    return words.length ? { kind: 'stringList', stringList } : undefined
  }
  const word = valuesOf(query, key).at(-1)
  if (word === undefined) return undefined
  const text = find(word) ?? word
  if (valueType === 'int') return { kind: 'int', int: toInteger(key, text) }
  if (valueType === 'bool') return { kind: 'bool', bool: toBoolean(key, text) }
  return { kind: 'string', string: text }
}

/** Unlike any other filter, a range may not be blank. */
function parseRange(query: Query, { spec: { key, valueType } }: Filter): FilterValue {
  const values = valuesOf(query, key)
  const text = values.at(-1) ?? ''
  if (values.length > 1 && values.some((value) => value.includes('..'))) {
    throw badRequest(key, 'must be one range', values)
  }
  const isEither = valueType === 'intOrRange'
  const int = isEither ? asInteger(text) : undefined
  if (int !== undefined) return { kind: 'int', int }

  const [, from, to] = /^(-?\d+)?\s*\.\.\s*(-?\d+)?$/.exec(text) ?? []
  if (!(from || to)) {
    const range = 'a range of whole numbers, such as 1..9, 1.. or ..9'
    throw badRequest(key, `must be ${isEither ? 'a whole number or ' : ''}${range}`, text)
  }
  const intRange: { min?: number; max?: number } = {}
  if (from) intRange.min = toInteger(key, from)
  if (to) intRange.max = toInteger(key, to)
  return { kind: 'intRange', intRange }
}

/** `yearMin` and `yearMax` are an older form. Ignoring them would widen the range in silence. */
function refuseBounds(query: Query, key: string, filters: readonly Filter[]): void {
  for (const name of [`${key}Min`, `${key}Max`]) {
    const value = firstOf(query, name)
    if (value === undefined || filters.some(({ spec }) => spec.key === name)) continue
    throw badRequest(name, `is no longer read. Use ${key}=from..to`, value)
  }
}
