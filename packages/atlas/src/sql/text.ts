import type { Dialect } from './dialect'
import { isCode, type Token } from './scan'

/** New text for the tokens that start at these offsets. */
export type Edits = Map<number, string>

/** Spaces in place of the text, so that every line and offset stays the same. */
export const blank = (text: string): string => text.replace(/[^\n]/g, ' ')

const JOIN_KIND = String.raw`(?=\s+(?:(?:LEFT|RIGHT|INNER|FULL|OUTER)\s+)*JOIN\b)`
const NOT_A_TABLE = String.raw`(?<!(?:\b(?:FROM|JOIN|IN|AS)|[,.(])\s*)`
const NAME = String.raw`[\w"]+`

/** Keywords that the parser lacks. None names anything, so the parser need not see them. */
const MODIFIERS: readonly [Dialect[], string][] = [
  [
    ['postgresql', 'duckdb', 'sqlite'],
    String.raw`\bEXCLUDE(?<=\b(?:PRECEDING|FOLLOWING|ROW)\s+EXCLUDE)\s+(?:CURRENT\s+ROW|GROUP|TIES|NO\s+OTHERS)(?=\s*\))`,
  ],
  [['sqlite'], String.raw`\b(?=NOT|MAT)(?<=\bAS\s+)(?:NOT\s+)?MATERIALIZED(?=\s*\()`],
  [['duckdb'], String.raw`\b(?:IGNORE|RESPECT)\s+NULLS(?=\s*\))`],
  [['postgresql'], String.raw`\bSYMMETRIC\b(?<=\bBETWEEN\s+SYMMETRIC)`],
  [['duckdb'], String.raw`\b(?=ASOF)${NOT_A_TABLE}ASOF${JOIN_KIND}`],
  [['clickhouse'], String.raw`\b(?=ASOF|ANY|ALL)${NOT_A_TABLE}(?:ASOF|ANY|ALL)${JOIN_KIND}`],
  [
    ['clickhouse'],
    String.raw`\b(?=FINAL\b)${NOT_A_TABLE}(?<=(?:\bFROM|\bJOIN|,)\s+${NAME}(?:\.${NAME})?\s+(?:AS\s+)?${NAME}\s+)FINAL`,
  ],
]

/** The query with no comments and with empty strings. Every offset stays the same. */
export function mask(tokens: readonly Token[]): string {
  const masked = tokens.map(({ kind, text }) => {
    if (kind === 'string') return `'${blank(text.slice(1, -1))}'`
    return kind === 'comment' || kind === 'space' ? blank(text) : text
  })
  return masked.join('')
}

/** What the parser reads. It has no comment and no escape to read in its own way. */
export function forParser(tokens: readonly Token[], dialect: Dialect): string {
  // A keyword inside a quoted name is no keyword.
  const hidden = tokens.map((token) =>
    token.kind === 'name' ? { ...token, text: '"'.repeat(token.text.length) } : token,
  )
  const shape = mask(hidden)
  const units = mask(tokens).split('')
  for (const [dialects, pattern] of MODIFIERS) {
    if (!dialects.includes(dialect)) continue
    const whole = new RegExp(String.raw`(?<![\p{L}\p{M}\p{N}$])(?:${pattern})`, 'giu')
    for (const { 0: text, index } of shape.matchAll(whole)) {
      for (const [at, unit] of [...blank(text)].entries()) units[index + at] = unit
    }
  }
  return units.join('')
}

/** Finds the token at one of the parser's places, whose columns count code points. */
export function locator(
  text: string,
  tokens: readonly Token[],
): (line: number, column: number) => number | undefined {
  const indexes = new Map(tokens.map(({ start }, index) => [start, index]))
  let offset = 0
  const lines = text.split('\n').map((line) =>
    [...line, '\n'].map((character) => {
      offset += character.length
      return offset - character.length
    }),
  )
  return (line, column) => indexes.get(lines[line - 1]?.[column - 1] ?? -1)
}

/** What the database gets: the statement, and the comments that follow it. */
export function forDatabase(
  tokens: readonly Token[],
  edits: Edits,
  dialect: Dialect,
): { statement: string; after: string } {
  const texts = tokens.map((token) => edits.get(token.start) ?? settle(token, dialect))
  const end = tokens.map((token) => isCode(token) && token.text !== ';').lastIndexOf(true) + 1
  return { statement: texts.slice(0, end).join(''), after: texts.slice(end).join('').trimEnd() }
}

/** Comments whose end, or whose effect, depends on the server or its version. */
const UNSURE_COMMENT =
  /^\/\*(?:\w?!|\+.*['"`]|.*\/\*)|\r(?!\n|$)|[^\P{Cc}\t\r\n]|[\u2028\u2029]|\\\r?$|\$\{/su

/** Writes a token so that it ends at the same place whatever the server's settings are. */
function settle({ kind, text }: Token, dialect: Dialect): string {
  if (text === ';') return ''
  if (kind === 'space') return text.replace(/\r(?!\n)/g, '\n')
  if (kind === 'comment') return UNSURE_COMMENT.test(text) ? ' ' : text
  if (kind !== 'string' || !/(?<!\\)\\(?:\\\\)*['"]/.test(text)) return text

  // Postgres has `standard_conforming_strings`, and MySQL has `NO_BACKSLASH_ESCAPES`.
  const isPostgres = dialect === 'postgresql' || dialect === 'duckdb'
  if (isPostgres && /^[nxb]?'|^u&/i.test(text)) {
    // The space keeps it from continuing an E string on the line before.
    return ` E${text.slice(text.indexOf("'")).replaceAll('\\', '\\\\')}`
  }
  if (text.startsWith('$') || !(isPostgres || dialect === 'mysql' || dialect === 'redshift')) {
    return text
  }
  const mark = text.slice(-1)
  return text.replace(/\\(.)/gs, (pair, escaped) => (escaped === mark ? mark + mark : pair))
}
