import { randomInt } from 'node:crypto'
import type { DialectName, SourceComment } from '@guanmingchiu/sqlparser-ts'
import { AtlasError, ensure } from '../errors'
import { inspect, type Node } from './inspect'
import type { Parser } from './parser'
import type { Rules } from './tables'

/** What one datasource allows. */
export interface Policy extends Rules {
  parser: Parser
  forbiddenPatterns: readonly RegExp[]
  rowLimit: number
}

/** The SQL to run, and how many rows of its result to keep. */
export interface Admitted {
  sql: string
  maxRows?: number
}

const MAX_LENGTH = 100_000

/** Text whose meaning depends on the server or its settings, so that no parser can be sure of it. */
const AMBIGUOUS: readonly [RegExp, string][] = [
  [
    /(?<!\\)\\(?:\\\\)*['"`]/,
    'a backslash before a quote. Double a quote, and write a backslash as chr(92)',
  ],
  [/\/\*M?!/, 'a comment that MySQL would run'],
  [/\r(?!\n)|[^\P{Cc}\t\r\n]|\p{Cs}/u, 'a control character'],
  [/\bU&"/i, 'an escaped name'],
]

/** Admits one SELECT that reads allowed tables alone. Rejects with `QUERY_REJECTED` otherwise. */
export async function admit(sql: string, policy: Policy): Promise<Admitted> {
  const { parser, dialect, forbiddenPatterns, rowLimit } = policy
  ensure(sql.length <= MAX_LENGTH, 'QUERY_REJECTED', `The query is over ${MAX_LENGTH} characters`)
  for (const [pattern, what] of AMBIGUOUS) {
    ensure(!pattern.test(sql), 'QUERY_REJECTED', `The query must not have ${what}`)
  }

  // The parser stops in silence at a stray END. Finding this marker proves that it read everything.
  const marker = `m${randomInt(2 ** 47)}`
  const { statements, comments, fault } = await parser.parse(`${sql}\n;SELECT ${marker}`, dialect)
  if (fault) throw unreadable(sql, dialect, fault)
  const [query, last] = statements.map((statement) => Object(statement).Query as Node | undefined)
  const isOne = statements.length === 2 && JSON.stringify(last ?? '').includes(marker)
  ensure(isOne, 'QUERY_REJECTED', 'The query must be exactly one statement')
  ensure(query, 'QUERY_REJECTED', 'Only a SELECT is allowed')
  const isNested = comments.some(
    (it) => it.commentType === 'multiLine' && `${it.content}*`.includes('/*'),
  )
  ensure(!isNested, 'QUERY_REJECTED', 'The query must not have a comment inside a comment')
  inspect(query, policy)

  const code = blankComments(sql, comments)
  for (const pattern of forbiddenPatterns) {
    // Unlike `test`, `search` keeps no place between calls.
    const isMatched = [sql, code].some((text) => text.search(pattern) >= 0)
    ensure(!isMatched, 'QUERY_REJECTED', `The query matches the forbidden pattern ${pattern}`)
  }
  const isUnlimited = /\bLIMIT\s+(?:ALL|NULL)\b[^']*$/i.test(code)
  if (hasLimit(query) && !isUnlimited) return { sql }
  const canAppend = takesLimit(query, dialect) && !isUnlimited
  return { sql: canAppend ? appendLimit(sql, code, rowLimit) : sql, maxRows: rowLimit }
}

function unreadable(sql: string, dialect: DialectName, fault: string): AtlasError {
  const isAtMarker =
    Number(/at Line: (\d+), Column: \d+$/.exec(fault)?.[1]) > sql.split('\n').length
  const reason = isAtMarker ? 'It ends too early' : fault.replace('sql parser error: ', '')
  const message = `The query is not ${dialect} SQL, or has syntax that the checker lacks. ${reason}`
  return new AtlasError('QUERY_REJECTED', message)
}

/** The text with spaces where its comments were, so that every position stays the same. */
function blankComments(sql: string, comments: readonly SourceComment[]): string {
  // The parser's columns count code points.
  const lines = sql.split('\n').map((line) => [...line])
  for (const { startLine, startColumn, endLine, endColumn } of comments) {
    for (const [offset, line] of lines.slice(startLine - 1, endLine).entries()) {
      const end = startLine + offset === endLine ? endColumn - 1 : line.length
      for (let at = offset ? 0 : startColumn - 1; at < end; at++) {
        line[at] = ' '.repeat(line[at]?.length ?? 0)
      }
    }
  }
  return lines.map((line) => line.join('')).join('\n')
}

function hasLimit({ limit_clause: clause, fetch, body }: Node): boolean {
  const { LimitOffset: usual, OffsetCommaLimit: comma } = Object(clause)
  const { Query: inner, Select: select } = Object(body)
  const isOwn = fetch || comma || (usual?.limit && !usual.limit_by?.length) || select?.top
  return Boolean(isOwn) || (inner !== undefined && hasLimit(inner))
}

/** Elsewhere a LIMIT at the end is no valid SQL, and the rows are only cut afterwards. */
function takesLimit(query: Node, dialect: DialectName): boolean {
  const isFollowed = query.format_clause || query.for_clause || Object(query.pipe_operators).length
  return dialect !== 'mssql' && dialect !== 'oracle' && !isFollowed
}

/** The limit goes after the last of the code: before a final semicolon, and out of any comment. */
function appendLimit(sql: string, code: string, rowLimit: number): string {
  let end = code.length
  while (/[\s;]/.test(code.charAt(end - 1))) end--
  const comments = sql.slice(end).replace(/;/g, (own, at) => (code[end + at] === ';' ? '' : own))
  return `${sql.slice(0, end)} LIMIT ${rowLimit}${comments.trimEnd()}`
}
