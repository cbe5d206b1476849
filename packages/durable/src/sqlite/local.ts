import { type DeliveryStore, PlugwireError } from '@plugwire/core'
import { expectArgument, type StoreOptions, WAIT_MS } from '../shared/options'
import { type Row, type Statement, sqlStore, type Transact } from './store'

type Value = string | number | null

interface Prepared {
  all(...values: Value[]): unknown[]
  run(...values: Value[]): unknown
}

/** The part of a better-sqlite3 or `node:sqlite` database that the store uses. */
export interface SqliteDatabase {
  exec(sql: string): unknown
  prepare(sql: string): unknown
}

/** The options of {@link sqliteStore}. */
export interface SqliteStoreOptions extends StoreOptions {
  /** From better-sqlite3 or `node:sqlite`. You open and close it. */
  db: SqliteDatabase
}

/** Another connection has the lock, or the user's own transaction is open on this one. */
const BUSY = /is locked|within a transaction/

/**
 * Remembers deliveries in a SQLite file, for the processes of one machine.
 *
 * @example createReceiver({ name: 'billing', store: sqliteStore({ db: new Database(path) }), … })
 */
export function sqliteStore(options: SqliteStoreOptions): DeliveryStore {
  const db = options?.db
  expectArgument(
    typeof db?.prepare === 'function' && typeof db.exec === 'function' && !('batch' in db),
    'sqliteStore takes { db }, from better-sqlite3 or node:sqlite. For D1, use d1Store',
  )
  // Its keys are the store's own few statements.
  const prepared = new Map<string, Prepared>()

  function execute([sql, ...values]: Statement): Row[] {
    const statement = prepared.get(sql) ?? (db.prepare(sql) as Prepared)
    prepared.set(sql, statement)
    if (sql.startsWith('SELECT')) return statement.all(...values) as Row[]
    statement.run(...values)
    return []
  }

  function commit(statements: Statement[]): Row[] {
    db.exec('BEGIN IMMEDIATE')
    try {
      const rows = statements.map(execute).at(-1) ?? []
      db.exec('COMMIT')
      return rows
    } catch (error) {
      try {
        db.exec('ROLLBACK')
      } catch {
        // After some errors, such as a full disk, SQLite has rolled back by itself.
      }
      throw error
    }
  }

  const transact: Transact = async (...statements) => {
    const deadline = Date.now() + WAIT_MS - 500
    for (let pauseMs = 2; ; pauseMs = Math.min(pauseMs * 2, 50)) {
      try {
        return withoutBlocking(db, () => commit(statements))
      } catch (cause) {
        if (!BUSY.test(`${cause}`)) throw cause
        if (Date.now() > deadline) {
          throw new PlugwireError('UNAVAILABLE', 'Another transaction holds the database', {
            cause,
          })
        }
      }
      await new Promise((resolve) => setTimeout(resolve, pauseMs * Math.random()))
    }
  }
  return sqlStore(db, transact, options)
}

/** The drivers wait for a lock by blocking the thread, and every other request with it. */
function withoutBlocking<T>(db: SqliteDatabase, work: () => T): T {
  const [setting] = (db.prepare('PRAGMA busy_timeout') as Prepared).all() as Row[]
  const usersMs = Number(setting?.timeout)
  if (!usersMs) return work()
  db.exec('PRAGMA busy_timeout = 0')
  try {
    return work()
  } finally {
    db.exec(`PRAGMA busy_timeout = ${usersMs}`)
  }
}
