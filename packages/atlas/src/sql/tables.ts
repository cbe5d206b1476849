import type { DialectName } from '@guanmingchiu/sqlparser-ts'
import { ensure } from '../errors'
import { quote } from '../values'

/** One part of a dotted name. */
export interface Name {
  value: string
  quote_style?: string
}

/** The names that WITH has defined at a place in the query. */
export type Scope = readonly Name[]

/** What may be read. With no `tables`, any. */
export interface Rules {
  dialect: DialectName
  tables: ReadonlySet<string>
}

const FOLDS_CASE = ['postgresql', 'duckdb', 'redshift', 'snowflake', 'sqlite', 'oracle']

const DEFAULT_SCHEMA: Partial<Record<DialectName, string>> = {
  postgresql: 'public',
  redshift: 'public',
  snowflake: 'public',
  duckdb: 'main',
  sqlite: 'main',
  clickhouse: 'default',
  mssql: 'dbo',
}

/** Where it has no table of such a name, DuckDB opens the file. */
const DUCKDB_FILE =
  /[/\\:*?]|\.(?:[ct]sv|parquet|(?:nd)?jsonl?|xlsx|avro|arrow|gz|zst|db|ddb|duckdb)$/i

/** Whether two names are sure to be the same to the database. Quoting changes how case is folded. */
function isSame(a: Name, b: Name, dialect: DialectName): boolean {
  const isFolded = !a.quote_style && FOLDS_CASE.includes(dialect)
  const fold = ({ value }: Name): string =>
    isFolded ? value.replace(/[A-Z]/g, (letter) => letter.toLowerCase()) : value
  return a.quote_style === b.quote_style && fold(a) === fold(b)
}

/** Throws unless the name is one from WITH, or a table that may be read. */
export function checkTable(parts: readonly Name[], scope: Scope, { tables, dialect }: Rules): void {
  const [first, second] = parts
  if (first && !second && scope.some((defined) => isSame(defined, first, dialect))) return
  const name = parts.map(({ value }) => value).join('.')
  if (['mysql', 'oracle'].includes(dialect) && /^dual$/i.test(name) && !first?.quote_style) return

  const isPlain = parts.every(
    ({ value, quote_style }) => !value.includes('.') && quote_style !== "'",
  )
  const folded = name.toLowerCase()
  const isDeclared = (table: string): boolean =>
    // A bare name is in the default schema, unless it is only short for a declared one elsewhere.
    table === folded ||
    (`${DEFAULT_SCHEMA[dialect]}.${table}` === folded &&
      ![...tables].some((it) => it.endsWith(`.${table}`)))
  if (isPlain && [...tables].some(isDeclared)) return

  const isFile = first?.quote_style === "'" || (dialect === 'duckdb' && DUCKDB_FILE.test(name))
  ensure(!isFile, 'QUERY_REJECTED', `A query must not read the file ${quote(name)}`)
  const known = [...tables].slice(0, 50).join(', ')
  ensure(
    !tables.size,
    'QUERY_REJECTED',
    `The table ${quote(name)} is not an entity. These are: ${known}`,
  )
}
