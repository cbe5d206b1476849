import type { Dialect } from './dialect'

/** How a dialect writes the parts of a query that are not code. Each pattern is sticky. */
export interface Lexicon {
  string: RegExp
  quotedName: RegExp
  lineComment: RegExp
  nestsComments: boolean
  /** Characters that start nothing in this dialect, or something that the parser reads otherwise. */
  stray: RegExp
}

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(patterns.map(({ source }) => source).join('|'), 'isy')

const PLAIN = /[nxb]?'(?:[^']|'')*'(?!')/
const ESCAPED = /[nxb]?'(?:[^'\\]|''|\\.)*'(?!')/
const ESCAPED_DOUBLE = /"(?:[^"\\]|""|\\.)*"(?!")/
const E_STRING = /e'(?:[^'\\]|''|\\.)*'(?!')/
const UNICODE = /u&'(?:[^']|'')*'(?!')/
// A tag is compared with its case, so `scan` finds where the string ends.
const DOLLAR_TAG = /\$(?:[a-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$/
const UNDOUBLED = /'(?:[^'\\]|\\.)*'|"(?:[^"\\]|\\.)*"/
const TRIPLE = /'''(?:[^\\]|\\.)*?'''|"""(?:[^\\]|\\.)*?"""/
const ORACLE = /n?q'(?:\[.*?\]|\(.*?\)|\{.*?\}|<.*?>|([^\s[({<a-z]).*?\1)'/

const DOUBLE = /"(?:[^"]|"")*"/
const BACKTICK = /`(?:[^`]|``)*`/
const TO_RETURN = /--[^\r\n]*/
const TO_NEWLINE = /--[^\n]*/

const POSTGRES: Lexicon = {
  string: anyOf(PLAIN, E_STRING, UNICODE, DOLLAR_TAG),
  quotedName: anyOf(DOUBLE),
  lineComment: anyOf(TO_RETURN),
  nestsComments: true,
  stray: /[`\\]/,
}

const SPARK: Lexicon = {
  string: anyOf(/r'[^']*'|r"[^"]*"/, UNDOUBLED),
  quotedName: anyOf(BACKTICK),
  lineComment: anyOf(TO_RETURN),
  nestsComments: true,
  // `${name}` is replaced before the query is read.
  stray: /[$\\]/,
}

/** The lexicon of each dialect. */
export const LEXICONS: Record<Dialect, Lexicon> = {
  postgresql: POSTGRES,
  duckdb: POSTGRES,
  redshift: { ...POSTGRES, string: anyOf(ESCAPED, E_STRING, DOLLAR_TAG) },
  sqlite: {
    string: anyOf(/x?'(?:[^']|'')*'(?!')/),
    quotedName: anyOf(DOUBLE, BACKTICK, /\[[^\]]*\]/),
    lineComment: anyOf(TO_NEWLINE),
    nestsComments: false,
    // A parameter such as `$a(')` takes in a quote.
    stray: /[$@:#\\\]]/,
  },
  mysql: {
    string: anyOf(ESCAPED, ESCAPED_DOUBLE),
    quotedName: anyOf(BACKTICK),
    lineComment: anyOf(/(?:#|--(?![!-~\u0080-\uffff]))[^\n]*/),
    nestsComments: false,
    stray: /[$\\{]/,
  },
  mssql: {
    string: anyOf(/n?'(?:[^']|'')*'(?!')/),
    quotedName: anyOf(DOUBLE, /\[(?:[^\]]|\]\])*\]/),
    lineComment: anyOf(TO_RETURN),
    nestsComments: true,
    stray: /[`\\]/,
  },
  oracle: {
    ...POSTGRES,
    string: anyOf(ORACLE, /n?'(?:[^']|'')*'(?!')/),
    lineComment: anyOf(TO_NEWLINE),
    nestsComments: false,
  },
  snowflake: {
    ...POSTGRES,
    string: anyOf(ESCAPED, /\$\$/),
    lineComment: anyOf(TO_RETURN, /\/\/[^\r\n]*/),
    nestsComments: false,
  },
  clickhouse: {
    string: anyOf(ESCAPED),
    quotedName: anyOf(DOUBLE, BACKTICK),
    lineComment: anyOf(/(?:--|\/\/|#[ !])[^\n]*/),
    nestsComments: true,
    stray: /[$#\\]/,
  },
  bigquery: {
    string: anyOf(new RegExp(`(?:rb?|br?)?(?:${TRIPLE.source}|${UNDOUBLED.source})`)),
    quotedName: anyOf(/`[^`]*`/),
    lineComment: anyOf(/(?:--|#)[^\r\n]*/),
    nestsComments: false,
    stray: /[$\\]/,
  },
  spark: SPARK,
  databricks: SPARK,
  hive: { ...SPARK, string: anyOf(UNDOUBLED), nestsComments: false },
}
