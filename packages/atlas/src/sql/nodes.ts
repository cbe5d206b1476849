import { isRecord, quote } from '../values'
import type { Dialect } from './dialect'
import { allow, refuse } from './refuse'
import type { Token } from './scan'
import type { Edits } from './text'
import { isKeyword } from './words'

/** One part of a dotted name. */
export interface Part {
  value: string
  isQuoted: boolean
}

/** A part as the query has it. */
export interface Name extends Part {
  /** The index of its token. The parser splits a few names where there is none. */
  index: number | undefined
}

/** A place in the query, and all that the check of that query shares. */
export interface Place {
  dialect: Dialect
  /** The tables that may be read. With none, any. */
  tables: readonly (readonly Part[])[]
  /** The names that WITH has defined here. */
  scope: readonly { name: Name; folded: string }[]
  /** The tokens that are code. */
  code: readonly Token[]
  locate(line: number, column: number): number | undefined
  edits: Edits
  /** Queries hold expressions, which hold queries. This keeps their modules out of a circle. */
  readQuery: Reader<void>
  /** What is still to be read. A tree can be deeper than the stack. */
  work: (() => void)[]
}

/** Checks a node of the parser's tree and gives it a type. Refuses whatever it does not know. */
export type Reader<T = unknown> = (node: unknown, place: Place) => T

/** Refuses a node that no reader knows. */
export const unknown = (what: string): never =>
  refuse(`The query has syntax that the checker does not know: ${what}`)

/** Whether a field says nothing. */
export const isEmpty = (node: unknown): boolean =>
  node === undefined || node === null || node === false || (Array.isArray(node) && !node.length)

/** The fields of a node. */
export const recordOf = (node: unknown): Record<string, unknown> =>
  isRecord(node) ? node : unknown('a part is missing')

/** A node's kind, and its contents. The parser writes `{ Select: … }`, or the kind alone. */
export function variantOf(node: unknown): [kind: string, contents: unknown] {
  if (typeof node === 'string') return [node, undefined]
  const [first, second] = Object.entries(recordOf(node))
  return first && !second ? first : unknown('a part of no single kind')
}

/** Reads these fields. Any other field must be empty, so one that is new or renamed is refused. */
export function fields<Readers extends Record<string, Reader>>(
  readers: Readers,
): Reader<{ [Key in keyof Readers]: ReturnType<Readers[Key]> }> {
  return (node, place) => {
    const record = recordOf(node)
    for (const [key, value] of Object.entries(record)) {
      if (!Object.hasOwn(readers, key) && !isEmpty(value)) unknown(key)
    }
    const read = Object.entries(readers).map(([key, reader]) => [key, reader(record[key], place)])
    return Object.fromEntries(read)
  }
}

/** Reads a node that is of one of these kinds. */
export const oneOf =
  <T>(readers: Record<string, Reader<T>>): Reader<T> =>
  (node, place) => {
    const [kind, contents] = variantOf(node)
    const reader = Object.hasOwn(readers, kind) ? readers[kind] : undefined
    return reader ? reader(contents, place) : unknown(kind)
  }

/** The same reader for each of these kinds or fields, which spaces separate. */
export const each = <T>(keys: string, reader: Reader<T>): Record<string, Reader<T>> =>
  Object.fromEntries(keys.split(/\s+/).map((key) => [key, reader]))

/** Reads a list, which may be absent. */
export const list =
  <T>(reader: Reader<T>): Reader<T[]> =>
  (node, place) => {
    if (isEmpty(node)) return []
    return Array.isArray(node) ? node.map((item) => reader(item, place)) : unknown('not a list')
  }

/** Reads a list whose items each have their own reader. */
export const tuple =
  (...readers: Reader[]): Reader<void> =>
  (node, place) => {
    if (!Array.isArray(node) || node.length !== readers.length) unknown('a list of another length')
    else for (const [at, reader] of readers.entries()) reader(node[at], place)
  }

/** Reads a field that may be absent. */
export const optional =
  <T>(reader: Reader<T>): Reader<T | undefined> =>
  (node, place) =>
    isEmpty(node) ? undefined : reader(node, place)

/** Refuses a field that says anything. */
export const never =
  (reason: string): Reader<void> =>
  (node) =>
    allow(isEmpty(node), reason)

/** Hands a node back, for the caller to read once it knows the scope. */
export const unread: Reader = (node) => node

/** Keywords, numbers and strings. With no name in them, they can't reach a table or a function. */
export const constant: Reader = (node, place) => {
  if (typeof node !== 'object' || node === null) return node
  if (isRecord(node) && typeof node.value === 'string' && 'span' in node && node.value !== 'Null') {
    unknown(`the name ${quote(node.value)} in this place`)
  }
  for (const child of Object.values(node)) constant(child, place)
  return node
}

const text: Reader<string> = (node) => (typeof node === 'string' ? node : unknown('not text'))
const number: Reader<number> = (node) => (typeof node === 'number' ? node : unknown('not a number'))
const point = fields({ line: number, column: number })

/** Reads a node's place, and gives the index of its first token. */
export const span: Reader<number | undefined> = (node, place) => {
  const { line, column } = fields({ start: point, end: point })(node, place).start
  return place.locate(line, column)
}

const identifier = fields({ value: text, quote_style: optional(text), span })

/** Reads a name, and refuses one that the database would not take for a name. */
export const name: Reader<Name> = (node, place) => {
  const { value, quote_style: mark, span: index } = identifier(node, place)
  const token = place.code[index ?? -1]
  if (mark) {
    const isQuoted = token?.kind === 'name' || token?.kind === 'string'
    // The parser gives no place to the parts of BigQuery's `a.b`, nor to a few aliases.
    if (!isQuoted && (token || mark === '[')) unknown(`the quoting of ${quote(value)}`)
  } else if (isKeyword(value, place.dialect)) {
    const before = place.code[(index ?? 0) - 1]?.text.toUpperCase()
    if (before !== '.' && before !== 'AS') unknown(`${value.toUpperCase()} in this place`)
  }
  return { value, isQuoted: mark !== undefined, index }
}

/** Whether a name is written as a string, whose contents the parser never saw. */
export const isString = ({ index }: Name, { code }: Place): boolean =>
  code[index ?? -1]?.kind === 'string'

/** Reads a dotted name. */
export const dottedName: Reader<Name[]> = list(
  oneOf({ Identifier: name, Function: () => refuse('A name must not be computed') }),
)

const TYPE_FIELDS =
  /^(?:[A-Z]\w*|field_name|field_type|fields|length|unit|precision|name|data_type)$/

/** Reads a type. It may have names, and no field that a call or a query would need. */
export const dataType: Reader<void> = (node, place) => {
  if (Array.isArray(node)) for (const item of node) dataType(item, place)
  if (!isRecord(node)) return
  if ('span' in node) {
    const reader = typeof node.value === 'string' ? name : constant
    reader(node, place)
    return
  }
  for (const [key, child] of Object.entries(node)) {
    if (!TYPE_FIELDS.test(key) && !isEmpty(child)) unknown(`${key} in a type`)
    dataType(child, place)
  }
}
