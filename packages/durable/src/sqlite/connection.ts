/** The part of a better-sqlite3, libsql or `node:sqlite` database that Plugwire uses. */
export interface SqliteDatabase {
  exec(sql: string): unknown
  prepare(sql: string): unknown
}

/** What a `?` can stand for. */
export type Value = string | number | null

interface Prepared {
  all(...values: Value[]): unknown[]
  run(...values: Value[]): { changes: number | bigint; lastInsertRowid: number | bigint }
}

/** Whether another connection has the lock, or the user's own transaction is open on this one. */
export const isBusy = (error: unknown): boolean =>
  /is locked|within a transaction|inside a transaction/.test(`${error}`)

/** Whether a value is a database that answers at once, unlike D1 or `@libsql/client`. */
export const isDatabase = (db: SqliteDatabase | undefined): db is SqliteDatabase =>
  typeof db?.prepare === 'function' && typeof db.exec === 'function' && !('batch' in db)

/** A database, and the statements that have been prepared on it. */
export class Connection {
  // Its keys are Plugwire's own few statements.
  readonly #prepared = new Map<string, Prepared>()

  constructor(readonly db: SqliteDatabase) {}

  all<Row>(sql: string, ...values: Value[]): Row[] {
    return this.#prepare(sql).all(...values) as Row[]
  }

  run(sql: string, ...values: Value[]): ReturnType<Prepared['run']> {
    return this.#prepare(sql).run(...values)
  }

  /** Reads a pragma. Some are answered while they are prepared, so none is kept. */
  setting(name: string): unknown {
    const [row = {}] = (this.db.prepare(`PRAGMA ${name}`) as Prepared).all() as object[]
    return Object.values(row)[0]
  }

  /** Commits what `work` does, or none of it. `DEFERRED` is for reading, and takes no write lock. */
  transact<T>(work: () => T, mode: 'IMMEDIATE' | 'DEFERRED' = 'IMMEDIATE'): T {
    this.db.exec(`BEGIN ${mode}`)
    try {
      const result = work()
      this.db.exec('COMMIT')
      return result
    } catch (error) {
      // libsql can't run a statement again once it has failed.
      this.#prepared.clear()
      try {
        this.db.exec('ROLLBACK')
      } catch {
        // After some errors, such as a full disk, SQLite has rolled back by itself.
      }
      throw error
    }
  }

  /** The drivers wait for a lock by blocking the thread, and every other request with it. */
  withoutBlocking<T>(work: () => T): T {
    const usersMs = Number(this.setting('busy_timeout'))
    if (!usersMs) return work()
    this.db.exec('PRAGMA busy_timeout = 0')
    try {
      return work()
    } finally {
      this.db.exec(`PRAGMA busy_timeout = ${usersMs}`)
    }
  }

  #prepare(sql: string): Prepared {
    const statement = this.#prepared.get(sql) ?? (this.db.prepare(sql) as Prepared)
    this.#prepared.set(sql, statement)
    return statement
  }
}
