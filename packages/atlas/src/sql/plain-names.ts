import type { Dialect } from './dialect'
import { isCode, scan, type Token } from './scan'

/** Common names that the parser always takes for keywords, where these databases don't. */
const MISTAKEN = /^(?:interval|top)$/i

const QUOTES: Partial<Record<Dialect, string>> = { postgresql: '"', duckdb: '"', sqlite: '`' }

/** What can follow a name, and can't follow either keyword. */
const AFTER_A_NAME =
  /^(?:[,.)=<>!;:|*/]|AND|AS|ASC|BETWEEN|DESC|ELSE|END|FROM|GROUP|HAVING|I?LIKE|IN|IS|LIMIT|NOT|NULLS|OR|ORDER|THEN|UNION|WHEN|WHERE|)$/i

/**
 * Splits a query, with quotes around each such name. The database gets the same quotes, so it
 * reads what the parser has read.
 */
export function scanWithPlainNames(sql: string, dialect: Dialect): Token[] {
  const tokens = scan(sql, dialect)
  const mark = QUOTES[dialect]
  const code = tokens.filter(isCode)
  const names = new Set(code.filter((_token, at) => isPlainName(code, at)))
  if (!mark || !names.size) return tokens

  const quoted = tokens.map((token) => {
    if (!names.has(token)) return token.text
    return mark + (dialect === 'postgresql' ? token.text.toLowerCase() : token.text) + mark
  })
  return scan(quoted.join(''), dialect)
}

function isPlainName(code: readonly Token[], at: number): boolean {
  const [before, token, after] = [code[at - 1], code[at], code[at + 1]]
  if (token?.kind !== 'word' || !MISTAKEN.test(token.text)) return false
  // There it is a type or an alias, which the parser reads well. A quote beside a quote would join them.
  if (/^(?::|AS)$/i.test(before?.text ?? '') || before?.kind === 'name') return false
  return AFTER_A_NAME.test(after?.text ?? '')
}
