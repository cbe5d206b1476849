import type { DialectName } from '@guanmingchiu/sqlparser-ts'
import type { AtlasDatasourcePlugin } from '../types'

const SAME: readonly DialectName[] = [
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
]

const DIALECTS = new Map<string, DialectName>([
  ...SAME.map((name) => [name, name] as const),
  ['postgres', 'postgresql'],
  ['mariadb', 'mysql'],
  ['transactsql', 'mssql'],
  ['sqlserver', 'mssql'],
])

/** The parser's name for a connection's dialect. An unknown one is read as Postgres. */
export function dialectOf(connection: AtlasDatasourcePlugin['connection']): DialectName {
  const [asked, own] = [connection.parserDialect, connection.dbType].map((name) =>
    DIALECTS.get(`${name}`.toLowerCase()),
  )
  // Atlas's parser lacks these two, so their plugins name Postgres as the nearest.
  const isStandIn = asked === 'postgresql' && (own === 'duckdb' || own === 'clickhouse')
  return (isStandIn ? own : (asked ?? own)) ?? 'postgresql'
}
