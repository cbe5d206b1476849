import { quote } from '../values'
import type { Dialect } from './dialect'
import { LEXICONS } from './lexicon'
import { allow, refuse } from './refuse'

/** A piece of the query. The tokens of a query join to give all of its text. */
export interface Token {
  kind: 'space' | 'comment' | 'string' | 'name' | 'word' | 'number' | 'symbol'
  text: string
  start: number
}

const SPACE = /[ \t\r\n\f]+/y
const WORD = /[\p{L}_][\p{L}\p{M}\p{N}_$]*/uy
const NUMBER = /0x[\da-f]+|0b[01]+|(?:\d+(?:_\d+)*(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?/iy
const SYMBOL = /->>|[!-~]/y
/** Here a name may start with digits, or a number may end in a letter that gives its type. */
const JOINS_DIGITS: readonly Dialect[] = ['mysql', 'clickhouse', 'hive', 'spark', 'databricks']
const ESCAPES_NAMES: readonly Dialect[] = ['clickhouse', 'bigquery']

/** Splits a query as its database would. Refuses text that it can't be sure of. */
export function scan(sql: string, dialect: Dialect): Token[] {
  const tokens: Token[] = []
  for (let start = 0; start < sql.length; ) {
    const [kind, text] = next(sql, start, dialect)
    tokens.push({ kind, text, start })
    start += text.length
  }
  return tokens
}

/** Whether the database reads a token. */
export const isCode = ({ kind }: Token): boolean => kind !== 'space' && kind !== 'comment'

function matchAt(pattern: RegExp, sql: string, at: number): string {
  pattern.lastIndex = at
  return pattern.exec(sql)?.[0] ?? ''
}

function next(sql: string, at: number, dialect: Dialect): [Token['kind'], string] {
  const lexicon = LEXICONS[dialect]
  const match = (pattern: RegExp): string => matchAt(pattern, sql, at)

  const space = match(SPACE)
  if (space) return ['space', space]
  const comment = match(lexicon.lineComment) || blockComment(sql, at, lexicon.nestsComments)
  if (comment) return ['comment', comment]

  const string = match(lexicon.string)
  if (string) {
    const text = string.startsWith('$') ? dollarString(sql, at, string) : string
    allow(!text.includes('\0'), 'A string must not have a NUL, where a driver would end the query')
    return ['string', text]
  }
  allow(!match(/(?:[eq]|nq)'/iy) || !isPrefix(sql, at, dialect), 'A string is not closed')
  allow(!match(/u&"/iy), 'The query must not have an escaped name')

  const name = match(lexicon.quotedName)
  if (name) {
    allow(!/[\p{Cc}\p{Cs}]/u.test(name), 'A name must not have a control character')
    const isEscaped = ESCAPES_NAMES.includes(dialect) && name.includes('\\')
    allow(!isEscaped, 'The query must not have an escaped name')
    return ['name', name]
  }
  const word = match(WORD)
  if (word) return ['word', word]
  const number = match(NUMBER)
  if (number) return afterNumber(sql, at, number, dialect)

  const symbol = match(SYMBOL)
  allow(!/['"]/.test(symbol), 'A string or a quoted name is not closed')
  if (symbol && !lexicon.stray.test(symbol)) return ['symbol', symbol]
  const point = sql.codePointAt(at) ?? 0
  const shown = symbol ? quote(symbol) : `U+${point.toString(16).toUpperCase().padStart(4, '0')}`
  return refuse(`The character ${shown} is allowed only in a string or a closed quoted name`)
}

/** Whether the letters here change how the string after them is read. */
function isPrefix(sql: string, at: number, dialect: Dialect): boolean {
  const prefix = sql.slice(at, sql.indexOf("'", at))
  return matchAt(LEXICONS[dialect].string, `${prefix}'[]'`, 0) !== ''
}

function blockComment(sql: string, start: number, nests: boolean): string {
  if (!sql.startsWith('/*', start)) return ''
  const marks = nests ? /\/\*|\*\//g : /\*\//g
  marks.lastIndex = start + 2
  for (let depth = 1; depth > 0; ) {
    const mark = marks.exec(sql)
    allow(mark, 'A comment is not closed')
    depth += mark[0] === '/*' ? 1 : -1
  }
  return sql.slice(start, marks.lastIndex)
}

function dollarString(sql: string, start: number, tag: string): string {
  allow(/^[$\p{L}\p{N}_]+$/u.test(tag), 'The tag of a string must be letters and digits')
  const end = sql.indexOf(tag, start + tag.length)
  allow(end >= 0, 'A string is not closed')
  return sql.slice(start, end + tag.length)
}

/** Servers disagree on where `1e1FROM` or `1.x` splits. */
function afterNumber(
  sql: string,
  at: number,
  number: string,
  dialect: Dialect,
): [Token['kind'], string] {
  const rest = matchAt(/[\p{L}\p{N}_$]+/uy, sql, at + number.length)
  // In BigQuery, `project-1.dataset` is a name.
  if (!rest || dialect === 'bigquery') return ['number', number]
  const isName = JOINS_DIGITS.includes(dialect) && /^[\d_]+$/.test(number)
  allow(isName, `Put a space after the number in ${quote(number + rest)}`)
  return ['word', number + rest]
}
