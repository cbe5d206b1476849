import { type DeliveryStore, PlugwireError } from '@plugwire/core'
import { expectArgument, type StoreOptions, WAIT_MS } from '../shared/options'
import { Connection, isBusy, isDatabase, type SqliteDatabase } from './connection'
import { type Row, type Statement, sqlStore, type Transact } from './store'

/** The options of {@link sqliteStore}. */
export interface SqliteStoreOptions extends StoreOptions {
  /** From better-sqlite3 or `node:sqlite`. You open and close it. */
  db: SqliteDatabase
}

/**
 * Remembers deliveries in a SQLite file, for the processes of one machine.
 *
 * @example createReceiver({ name: 'billing', store: sqliteStore({ db: new Database(path) }), … })
 */
export function sqliteStore(options: SqliteStoreOptions): DeliveryStore {
  const db = options?.db
  expectArgument(
    isDatabase(db),
    'sqliteStore takes { db }, from better-sqlite3 or node:sqlite. For D1, use d1Store',
  )
  const connection = new Connection(db)

  function execute([sql, ...values]: Statement): Row[] {
    if (sql.startsWith('SELECT')) return connection.all(sql, ...values)
    connection.run(sql, ...values)
    return []
  }
  const commit = (statements: Statement[]): Row[] =>
    connection.transact(() => statements.map(execute).at(-1) ?? [])

  const transact: Transact = async (...statements) => {
    const deadline = Date.now() + WAIT_MS - 500
    for (let pauseMs = 2; ; pauseMs = Math.min(pauseMs * 2, 50)) {
      try {
        return connection.withoutBlocking(() => commit(statements))
      } catch (cause) {
        if (!isBusy(cause)) throw cause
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
