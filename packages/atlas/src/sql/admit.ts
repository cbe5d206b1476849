import { randomInt } from 'node:crypto'
import type { Dialect } from './dialect'
import { bound, type Limits } from './limit'
import { type Place, unknown, variantOf } from './nodes'
import type { Parser } from './parser'
import { scanWithPlainNames } from './plain-names'
import { query } from './queries'
import { allow, refuse } from './refuse'
import { isCode } from './scan'
import { forDatabase, forParser, locator } from './text'
import { checkPatterns, checkWords } from './words'

/** What one datasource allows. */
export interface Policy extends Limits, Pick<Place, 'dialect' | 'tables'> {
  parser: Pick<Parser, 'parse'>
  forbiddenPatterns: readonly RegExp[]
}

/** The SQL to run, and how many rows of its result to keep. */
export interface Admitted {
  sql: string
  keep?: number
}

const MAX_LENGTH = 100_000

/** Admits one SELECT that reads allowed tables alone. Rejects with `QUERY_REJECTED` otherwise. */
export async function admit(sql: string, policy: Policy): Promise<Admitted> {
  const { dialect, tables } = policy
  allow(sql.length <= MAX_LENGTH, `The query is over ${MAX_LENGTH} characters`)
  allow(!sql.trimStart().startsWith('```'), 'Send the SQL alone, with no Markdown fence')
  const tokens = scanWithPlainNames(sql, dialect)
  checkWords(tokens, dialect)

  const text = forParser(tokens, dialect)
  const tree = await parse(text, policy)
  const code = tokens.filter(isCode)
  const place: Place = {
    dialect,
    tables,
    code,
    scope: [],
    locate: locator(text, code),
    edits: new Map(),
    readQuery: query,
    work: [],
  }
  query(tree, place)
  for (let next = place.work.pop(); next; next = place.work.pop()) next()
  checkPatterns(tokens, policy.forbiddenPatterns)

  const { keep, apply } = bound(tree, place, policy)
  const { statement, after } = forDatabase(tokens, place.edits, dialect)
  return { sql: apply(statement) + after, keep }
}

async function parse(text: string, { parser, dialect }: Policy): Promise<unknown> {
  // The parser stops in silence at a stray END. Finding this marker proves that it read everything.
  const marker = `m${randomInt(2 ** 47)}`
  const { statements, comments, fault } = await parser.parse(`${text}\n;SELECT ${marker}`, dialect)
  if (fault) refuse(unreadable(text, dialect, fault))
  // The text has none, so the parser skipped something that is code to the database.
  if (comments.length) unknown('an operator that looks like a comment')
  const [first, last] = statements
  const isOne = statements.length === 2 && JSON.stringify(last).includes(marker)
  allow(isOne, 'The query must be exactly one statement')
  const [kind, tree] = variantOf(first)
  allow(kind === 'Query', 'Only a SELECT is allowed')
  return tree
}

function unreadable(text: string, dialect: Dialect, fault: string): string {
  const line = Number(/at Line: (\d+), Column: \d+$/.exec(fault)?.[1])
  const reason =
    line > text.split('\n').length
      ? 'It ends too early'
      : fault.replace('sql parser error: ', '').replace(/found: '\s*'/, 'found: a string')
  return `The query is not ${dialect} SQL, or has syntax that the checker lacks. ${reason}`
}
