import { MAX_LIST_SIZE, MAX_QUERY_LENGTH } from '../contract/parameters'
import { badRequest } from '../errors'

/** A URL's query: each name's values, in order and untrimmed. */
export type Query = ReadonlyMap<string, readonly string[]>

const NONE: readonly string[] = []

/** Splits a URL's query. */
export function readQuery(url: string): Query {
  const query = new Map<string, string[]>()
  const start = url.indexOf('?') + 1
  if (!start) return query
  if (url.length - start > MAX_QUERY_LENGTH) {
    throw badRequest(
      'query',
      `must be at most ${MAX_QUERY_LENGTH} characters, all parameters together`,
    )
  }
  new URLSearchParams(url.slice(start)).forEach((value, name) => {
    const values = query.get(name)
    if (values) values.push(value)
    else query.set(name, [value])
  })
  return query
}

/** A parameter's values, trimmed, without the blank ones. */
export const valuesOf = (query: Query, name: string): readonly string[] =>
  query
    .get(name)
    ?.map((value) => value.trim())
    .filter(Boolean) ?? NONE

/** A parameter's first value that is not blank. */
export const firstOf = (query: Query, name: string): string | undefined => valuesOf(query, name)[0]

/** A list, from commas and from repeats. A value that `isWhole` knows keeps its commas. */
export function listOf(query: Query, name: string, isWhole?: (value: string) => boolean): string[] {
  const list: string[] = []
  for (const value of valuesOf(query, name)) {
    for (const part of isWhole?.(value) ? [value] : value.split(',')) {
      if (part.trim()) list.push(part.trim())
    }
  }
  if (list.length > MAX_LIST_SIZE)
    throw badRequest(name, `must have at most ${MAX_LIST_SIZE} values`)
  return list
}

/** Reads a whole number, or gives `undefined`. */
export const asInteger = (text: string): number | undefined =>
  // Adding 0 turns -0 into 0.
  /^-?\d+$/.test(text) && Number.isSafeInteger(Number(text)) ? Number(text) + 0 : undefined

/** Reads a whole number, or refuses the parameter. */
export function toInteger(name: string, text: string): number {
  const value = asInteger(text)
  if (value === undefined) throw badRequest(name, 'must be a whole number', text)
  return value
}

/** A parameter's first value, as a whole number. */
export function integerOf(query: Query, name: string): number | undefined {
  const text = firstOf(query, name)
  return text === undefined ? undefined : toInteger(name, text)
}

/** Reads a yes or a no, or refuses the parameter. */
export function toBoolean(name: string, text: string): boolean {
  if (/^(?:1|true|yes|on)$/i.test(text)) return true
  if (/^(?:0|false|no|off)$/i.test(text)) return false
  throw badRequest(name, 'must be true or false', text)
}
