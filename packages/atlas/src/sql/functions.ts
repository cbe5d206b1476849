/** Names that are unsafe wherever they stand: Postgres reads `x.name` as `name(x)`. */
const POSTGRES = [
  'pg_(?:read_|ls_|stat_file|file_|sleep|advisory|try_advisory|terminate|cancel|reload|rotate|notify)\\w*',
  'pg_(?:create_|drop_|copy_|switch_|promote|backup_|logical_|replication_|stat_reset|wal_replay)\\w*',
  'lo_(?:import|export|create?|unlink|put|get|open|from_bytea|truncate)|lo(?:read|write)',
  'dblink\\w*|\\w+_to_xml\\w*|ts_stat|ts_rewrite|crosstab\\d?|connectby|set_config|setval|nextval',
]

const OTHERS = [
  // MySQL, SQLite and SQL Server
  'load_file|sleep\\w*|benchmark|get_lock|sys_exec|sys_eval|load_extension|readfile|writefile',
  'openrowset|openquery|opendatasource',
  // DuckDB
  '(?:postgres|mysql|sqlite|odbc|bigquery|external)_(?:query|execute|attach)',
  'read_\\w+|\\w+_scan|parquet_\\w+|sniff_csv|glob|getenv',
  'query|query_table|json_execute_serialized_sql|checkpoint|force_checkpoint|duckdb_secrets',
  // ClickHouse, whose `in` takes a table's name
  'file|url|s3\\w*|remote\\w*|executable|mysql|postgresql|jdbc|odbc|hdfs\\w*|dictget\\w*|joinget\\w*',
  '(?:global)?(?:not)?(?:null)?in(?:ignoreset)?',
  // Snowflake
  'system\\$\\w+|identifier',
]

const anyOf = (patterns: readonly string[]): RegExp =>
  new RegExp(`^(?:${patterns.join('|')})$`, 'i')

/** Functions that are known to write, to wait, or to read a file or a table that text names. */
export const UNSAFE_FUNCTION = anyOf([...POSTGRES, ...OTHERS])

/** Those of them that can be called as if they were a field. */
export const UNSAFE_FIELD = anyOf(POSTGRES)

/** Functions in FROM that make their rows from their arguments alone. */
export const PURE_TABLE_FUNCTION = anyOf([
  'unnest|flatten|explode|range|numbers|generate_series|generate_subscripts',
  'jsonb?_(?:each|array_elements)(?:_text)?|jsonb?_(?:object_keys|to_recordset|to_record)|json_tree',
  'regexp_split_to_table|regexp_matches|string_to_table|split_to_table|string_split',
  'jsonb?_populate_record(?:set)?|jsonb_path_query|string_to_array|\\w*to_tsquery|generator',
])
