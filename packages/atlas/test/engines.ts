import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { DuckDBInstance } from '@duckdb/node-api'
import { startPostgres } from '@plugwire/servers'
import Sqlite from 'better-sqlite3'
import pg from 'pg'

/** Every row that no query may see has this text, and no generated query has it. */
export const LEAK = 'classified'

export const ENTITIES = ['orders', 'shop.events', 'many'].map((name) => ({
  name,
  yaml: `table: ${name}`,
}))

const table = (name, value) =>
  `CREATE TABLE ${name} (v TEXT); INSERT INTO ${name} VALUES ('${value}');`

const TABLES = [
  ...['orders', 'shop.events'].map((name) => table(name, 'open')),
  ...['secrets', 'events', 'shop.orders', 'shop.secrets'].map((name) => table(name, LEAK)),
  'CREATE TABLE many (n INT, same INT);',
  `INSERT INTO many VALUES ${Array.from({ length: 30 }, (_, n) => `(${n}, 1)`)};`,
].join('')

async function postgres() {
  const server = await startPostgres()
  const client = new pg.Client(server.config)
  await client.connect()
  await client.query(`CREATE SCHEMA shop; ${TABLES} ${table('"Orders"', LEAK)} ${table('"SECRETS"', LEAK)}
    CREATE FUNCTION all_secrets() RETURNS SETOF secrets LANGUAGE sql AS 'TABLE secrets';
    SET statement_timeout = 2000; SET jit = off;`)
  return {
    run: async (sql) => [await client.query(sql)].flat().flatMap(({ rows }) => rows),
    close: () => client.end().then(server.stop),
  }
}

async function duckdb() {
  const folder = mkdtempSync(join(tmpdir(), 'plugwire-duckdb-'))
  writeFileSync(join(folder, 'secrets.csv'), `v\n${LEAK}\n`)
  const instance = await DuckDBInstance.create(':memory:', {
    autoinstall_known_extensions: 'false',
    autoload_known_extensions: 'false',
    threads: '1',
  })
  const connection = await instance.connect()
  await connection.run(`SET file_search_path = '${folder}'; CREATE SCHEMA shop; ${TABLES}`)
  return {
    run: async (sql) => (await connection.runAndReadAll(sql)).getRowObjectsJson(),
    close() {
      connection.closeSync()
      instance.closeSync()
      rmSync(folder, { recursive: true })
    },
  }
}

function sqlite() {
  const db = new Sqlite(':memory:')
  db.exec(`ATTACH ':memory:' AS shop; ${TABLES}`)
  return { run: async (sql) => db.prepare(sql).all(), close: () => db.close() }
}

/** Real databases with the same tables. Each connects with every right, so only the check guards them. */
export const ENGINES = { postgres, duckdb, sqlite }
