import { ensure } from '../errors'
import type { HostStorage } from './host-storage'
import { storageOn } from './storage'

/** The options of {@link sqliteStorage}. */
export interface SqliteStorageOptions {
  /** From better-sqlite3 or `node:sqlite`. You open and close it. */
  db: { exec(sql: string): unknown; prepare(sql: string): unknown }
}

interface Statement {
  all(...values: string[]): Record<string, string>[]
  run(...values: string[]): { changes: number | bigint }
}

const FORMAT = 1

// `seq` is declared, since VACUUM may renumber a hidden row id.
const TABLES = `
  CREATE TABLE IF NOT EXISTS plugwire_openbot_records (
    seq INTEGER PRIMARY KEY, shelf TEXT NOT NULL, key TEXT NOT NULL, json TEXT NOT NULL,
    UNIQUE (shelf, key));
  CREATE TABLE IF NOT EXISTS plugwire_openbot_events (
    seq INTEGER PRIMARY KEY, log TEXT NOT NULL, json TEXT NOT NULL);
  CREATE INDEX IF NOT EXISTS plugwire_openbot_events_log ON plugwire_openbot_events (log, seq);
  INSERT OR IGNORE INTO plugwire_formats VALUES ('openbot', ${FORMAT})`

/**
 * Keeps everything in SQLite, for the processes of one machine. It makes its tables at once.
 *
 * @example createHost({ agents, storage: sqliteStorage({ db: new Database('bot.db') }) })
 */
export function sqliteStorage(options: SqliteStorageOptions): HostStorage {
  const db = options?.db
  ensure(
    typeof db?.prepare === 'function' && typeof db.exec === 'function',
    'INVALID_ARGUMENT',
    'sqliteStorage takes { db }, from better-sqlite3 or node:sqlite',
  )
  const prepare = (sql: string): Statement => db.prepare(sql) as Statement

  function atomically<T>(work: () => T): T {
    db.exec('BEGIN IMMEDIATE')
    try {
      const result = work()
      db.exec('COMMIT')
      return result
    } catch (error) {
      try {
        db.exec('ROLLBACK')
      } catch {
        // SQLite has already rolled back, as it does on a full disk.
      }
      throw error
    }
  }

  // By default node:sqlite fails at once when another process is writing.
  if (!Number(prepare('PRAGMA busy_timeout').all()[0]?.timeout))
    db.exec('PRAGMA busy_timeout = 5000')
  atomically(() => {
    db.exec(
      'CREATE TABLE IF NOT EXISTS plugwire_formats (name TEXT PRIMARY KEY, version INTEGER NOT NULL)',
    )
    const [found] = prepare("SELECT version FROM plugwire_formats WHERE name = 'openbot'").all()
    const message = `The database has format ${found?.version}, and this release reads ${FORMAT}. Upgrade Plugwire`
    ensure(!found || Number(found.version) === FORMAT, 'UNSUPPORTED_FORMAT', message)
    db.exec(TABLES)
  })

  const get = prepare('SELECT json FROM plugwire_openbot_records WHERE shelf = ? AND key = ?')
  const put = prepare(`INSERT INTO plugwire_openbot_records (shelf, key, json) VALUES (?, ?, ?)
    ON CONFLICT (shelf, key) DO UPDATE SET json = excluded.json`)
  const remove = prepare('DELETE FROM plugwire_openbot_records WHERE shelf = ? AND key = ?')
  const list = prepare('SELECT json FROM plugwire_openbot_records WHERE shelf = ? ORDER BY seq')
  const append = prepare('INSERT INTO plugwire_openbot_events (log, json) VALUES (?, ?)')
  const read = prepare('SELECT json FROM plugwire_openbot_events WHERE log = ? ORDER BY seq')
  const texts = (rows: Record<string, string>[]): string[] => rows.map(({ json }) => `${json}`)

  return storageOn({
    atomically,
    get: (shelf, key) => get.all(shelf, key)[0]?.json,
    put: (shelf, key, json) => void put.run(shelf, key, json),
    delete: (shelf, key) => remove.run(shelf, key).changes > 0,
    list: (shelf) => texts(list.all(shelf)),
    append: (log, json) => void append.run(log, json),
    read: (log) => texts(read.all(log)),
  })
}
