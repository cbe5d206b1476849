import { fieldOf, isRecord } from '../values'
import { isEmpty, type Place, recordOf, span, variantOf } from './nodes'

/** How many rows a result may have. */
export interface Limits {
  /** For a query that gives no plain number as its limit. */
  rowLimit: number
  /** For any query. */
  maxRows: number
}

/** How many rows to keep, and how to write the statement so that it gives at most one more. */
export interface Bound {
  keep: number
  apply(statement: string): string
}

/** A limit that is a plain number, with the index of its token where that is known. */
interface Count {
  rows: number
  index: number | undefined
}

const asIs = (statement: string): string => statement

function countOf(node: unknown, place: Place): Count | 'unknown' {
  const [kind, contents] = variantOf(node)
  if (kind === 'Nested' || kind === 'Expr') return countOf(contents, place)
  if (kind === 'Constant') return { rows: Number(contents), index: undefined }
  const number = kind === 'Value' && fieldOf(contents, 'value', 'Number')
  if (!Array.isArray(number) || !/^\d+$/.test(number[0])) return 'unknown'
  return { rows: Number(number[0]), index: span(fieldOf(contents, 'span'), place) }
}

/** The limit of the whole result. One that this misreads costs memory, and lets no row past the cut. */
function limitOf(query: Record<string, unknown>, place: Place): Count | 'unknown' | 'none' {
  const [kind, body] = variantOf(query.body)
  const clause = isEmpty(query.limit_clause) ? undefined : variantOf(query.limit_clause)[1]
  const limit = fieldOf(clause, 'limit')
  const counted = query.fetch ?? fieldOf(body, 'top')
  // ClickHouse applies a LIMIT to the last term of a UNION alone.
  const isPartial = place.dialect === 'clickhouse' && kind === 'SetOperation'
  if (isPartial || !isEmpty(fieldOf(clause, 'limit_by'))) return 'unknown'

  if (isRecord(counted)) {
    if (limit || counted.with_ties || counted.percent) return 'unknown'
    return counted.quantity ? countOf(counted.quantity, place) : { rows: 1, index: undefined }
  }
  if (limit) return countOf(limit, place)
  return kind === 'Query' ? limitOf(recordOf(body), place) : 'none'
}

/** Whether a LIMIT at the end of the statement would be valid, and would be its only one. */
function takesLimit(query: Record<string, unknown>, { code, dialect }: Place): boolean {
  const [kind, body] = variantOf(query.body)
  const last = kind === 'SetOperation' ? variantOf(fieldOf(body, 'right'))[0] : kind
  if (dialect === 'sqlite' && last === 'Values') return false
  if (query.limit_clause && !['postgresql', 'redshift', 'duckdb'].includes(dialect)) return false
  // The parser drops a LIMIT ALL from its tree.
  const words = code.map(({ text }) => text.toUpperCase())
  return !words.some((word, at) => word === 'LIMIT' && words[at + 1] === 'ALL')
}

/** Decides the row limit of a query that has been read. The extra row shows that there was a cut. */
export function bound(node: unknown, place: Place, { rowLimit, maxRows }: Limits): Bound {
  const query = recordOf(node)
  const pipes = Array.isArray(query.pipe_operators) ? query.pipe_operators : []
  const piped = fieldOf(pipes.at(-1), 'Limit', 'expr')
  const own = piped ? countOf(piped, place) : pipes.length ? 'unknown' : limitOf(query, place)
  const keep = typeof own === 'string' ? rowLimit : maxRows

  if (typeof own !== 'string') {
    if (own.rows <= maxRows) return { keep, apply: asIs }
    const token = place.code[own.index ?? -1]
    if (token) {
      place.edits.set(token.start, `${keep + 1}`)
      return { keep, apply: asIs }
    }
  }
  const hasNoLimit = place.dialect === 'mssql' || place.dialect === 'oracle'
  if (hasNoLimit || query.format_clause || query.for_clause) return { keep, apply: asIs }
  const limit = `LIMIT ${keep + 1}`
  if (pipes.length) return { keep, apply: (statement) => `${statement} |> ${limit}` }
  return own === 'none' && takesLimit(query, place)
    ? { keep, apply: (statement) => `${statement} ${limit}` }
    : { keep, apply: (statement) => `SELECT * FROM (${statement}) AS limited ${limit}` }
}
