import type { AtlasDatasourcePlugin } from '../types'

const SAME = [
  'bigquery',
  'clickhouse',
  'databricks',
  'duckdb',
  'hive',
  'mssql',
  'mysql',
  'oracle',
  'postgresql',
  'redshift',
  'snowflake',
  'spark',
  'sqlite',
] as const

/** A dialect that the check knows, by the parser's name for it. */
export type Dialect = (typeof SAME)[number]

const DIALECTS = new Map<string, Dialect>([
  ...SAME.map((name) => [name, name] as const),
  ['postgres', 'postgresql'],
  ['libsql', 'sqlite'],
  ['sqlite3', 'sqlite'],
  ['mariadb', 'mysql'],
  ['transactsql', 'mssql'],
  ['sqlserver', 'mssql'],
])

/** The parser's name for a connection's dialect. An unknown one is read as Postgres. */
export function dialectOf(connection: AtlasDatasourcePlugin['connection']): Dialect {
  const [asked, own] = [connection.parserDialect, connection.dbType].map((name) =>
    DIALECTS.get(`${name}`.toLowerCase()),
  )
  // Plugins name Postgres as the nearest where Atlas's parser lacks their dialect.
  return (asked === 'postgresql' ? own : (asked ?? own)) ?? 'postgresql'
}
