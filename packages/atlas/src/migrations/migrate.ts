import { AtlasError, failure } from '../errors'
import { checkPlugins } from '../host/check-plugins'
import type { AtlasPlugin } from '../types'
import { quote } from '../values'
import { bounded, type Database, expectDatabase, transaction } from './database'
import { type Catalog, createTable, type MigrationStep, plan } from './plan'
import { type Table, tablesOf } from './tables'

/** "plugwire" in ASCII. Every release must take the same lock. */
const LOCK = '8100978916978160229'

const TRACKING = 'plugin_migrations'
const CREATE_TRACKING = `CREATE TABLE IF NOT EXISTS ${TRACKING} (
  id UUID PRIMARY KEY DEFAULT gen_random_uuid(),
  plugin_id TEXT NOT NULL,
  table_name TEXT NOT NULL,
  sql_hash TEXT NOT NULL,
  applied_at TIMESTAMPTZ DEFAULT now(),
  UNIQUE (plugin_id, table_name, sql_hash)
)`
const TRACK = `INSERT INTO ${TRACKING} (plugin_id, table_name, sql_hash)
  VALUES ($1, $2, $3) ON CONFLICT DO NOTHING`

// Unlike information_schema, it also shows tables on which this role has no rights.
const COLUMNS = `SELECT relname, attname FROM pg_catalog.pg_attribute
  JOIN pg_catalog.pg_class ON pg_class.oid = attrelid
  JOIN pg_catalog.pg_namespace ON pg_namespace.oid = relnamespace
  WHERE nspname = current_schema() AND relname = ANY($1) AND attnum > 0 AND NOT attisdropped`

const NOT_NULL_VIOLATION = '23502'

/** Gives the statements that `applyMigrations` would run on `db`, or with none on an empty database. */
export async function previewMigrations(
  plugins: readonly AtlasPlugin<unknown>[],
  db?: Database,
): Promise<MigrationStep[]> {
  checkPlugins(plugins)
  const tables = tablesOf(plugins)
  if (!db) return plan(tables, new Map())
  expectDatabase(db)
  const catalog = await readCatalog(bounded(db), tables).catch((error) => {
    throw failure('MIGRATION_FAILED', 'The database could not be read', error)
  })
  return plan(tables, catalog)
}

/**
 * Creates the plugins' tables and adds their new columns, all or none, and one instance at a time.
 * Gives the statements that it ran.
 */
export async function applyMigrations(
  plugins: readonly AtlasPlugin<unknown>[],
  db: Database,
): Promise<MigrationStep[]> {
  checkPlugins(plugins)
  expectDatabase(db)
  const tables = tablesOf(plugins)
  if (!tables.length) return []
  return transaction(db, (tx) => apply(tx, tables)).catch((error) => {
    if (error instanceof AtlasError && error.code === 'MIGRATION_FAILED') throw error
    throw failure('MIGRATION_FAILED', 'The migration failed', error)
  })
}

async function apply(tx: Database, tables: readonly Table[]): Promise<MigrationStep[]> {
  await tx.query('SELECT pg_advisory_xact_lock($1)', [LOCK])
  const catalog = await readCatalog(tx, tables)
  const steps = plan(tables, catalog)
  for (const { pluginId, table, sql } of steps) {
    await tx.query(sql).catch((cause) => {
      const what = `Nothing was migrated, since ${table} of ${quote(pluginId)} failed`
      const error = failure('MIGRATION_FAILED', what, cause)
      if (cause.code === NOT_NULL_VIOLATION) error.message += '. Give the field a defaultValue'
      throw error
    })
  }
  // Only when there is a change, so that a role with no right to make one can still start a host.
  const changed = tables.filter(({ name }) => steps.some(({ table }) => table === name))
  if (changed.length && !catalog.has(TRACKING)) await tx.query(CREATE_TRACKING)
  for (const table of changed) {
    await tx.query(TRACK, [table.pluginId, table.model, hashOf(createTable(table, table.columns))])
  }
  return steps
}

async function readCatalog(db: Database, tables: readonly Table[]): Promise<Catalog> {
  const { rows } = await db.query(COLUMNS, [[TRACKING, ...tables.map(({ name }) => name)]])
  const catalog = new Map<string, Map<string, string>>()
  for (const { relname, attname } of rows as { relname: string; attname: string }[]) {
    // A name from the database goes into a quoted one, and only if it equals a checked name.
    catalog.set(relname, (catalog.get(relname) ?? new Map()).set(attname.toLowerCase(), attname))
  }
  return catalog
}

/** Atlas's checksum. It tells versions of a table apart, and protects nothing. */
function hashOf(sql: string): string {
  let hash = 0
  for (let at = 0; at < sql.length; at++) hash = (Math.imul(hash, 31) + sql.charCodeAt(at)) >>> 0
  return hash.toString(16).padStart(8, '0')
}
