import { ensure } from '../errors'
import { within } from '../host/deadline'
import { isFunction } from '../values'

/** A Pool from `pg`. Anything else with its `query`, such as a Client, must be one connection. */
export interface Database {
  query(sql: string, params?: unknown[]): Promise<{ rows: Record<string, unknown>[] }>
}

interface PoolClient extends Database {
  release(destroy?: boolean): void
  on(event: 'error', listener: () => void): unknown
  off(event: 'error', listener: () => void): unknown
}

/** The longest wait for a connection, a lock or a statement. */
const WAIT_MS = 60_000

/** Refuses what is not a database. */
export function expectDatabase(db: unknown): asserts db is Database {
  ensure(isFunction(Object(db).query), 'INVALID_CONFIG', 'db must be a Pool or a Client from pg')
}

/** The same database, with a bound on each statement. It outlasts the server's own. */
export const bounded = (db: Database): Database => ({
  query: (sql, params) => within(WAIT_MS + 5000, 'Postgres', () => db.query(sql, params)),
})

/** Runs `work` on one connection, and keeps all of it or none. */
export async function transaction<T>(db: Database, work: (tx: Database) => Promise<T>): Promise<T> {
  const client = 'totalCount' in db ? await checkOut(db as never) : undefined
  const tx = bounded(client ?? db)
  // The statement that was running reports a lost connection. Unheard, it would end the process.
  const hear = (): void => {}
  client?.on('error', hear)
  let isClean = true
  try {
    // At a stricter level, what another instance did while this one waited would stay hidden.
    await tx.query('BEGIN ISOLATION LEVEL READ COMMITTED')
    await tx.query(`SET LOCAL statement_timeout = ${WAIT_MS}`)
    const result = await work(tx)
    await tx.query('COMMIT')
    return result
  } catch (error) {
    await tx.query('ROLLBACK').catch(() => {
      isClean = false
    })
    throw error
  } finally {
    if (isClean) client?.off('error', hear)
    client?.release(!isClean)
  }
}

const checkOut = (pool: { connect(): Promise<PoolClient> }): Promise<PoolClient> =>
  within(WAIT_MS, 'Connecting to Postgres', async (signal) => {
    const client = await pool.connect()
    if (signal.aborted) client.release()
    return client
  })
