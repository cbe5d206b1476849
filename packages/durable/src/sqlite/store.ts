import type { DeliveryStore } from '@plugwire/core'
import { newClaim, resultOf } from '../shared/claims'
import { expectFormat, FORMAT, SWEEP_ROWS } from '../shared/format'
import { resolveTimes, type StoreOptions } from '../shared/options'

/** SQL and the values for its `?`s. */
export type Statement = [sql: string, ...values: (string | number | null)[]]

/** A row, by column name. */
export type Row = Record<string, unknown>

/** Runs statements in one transaction, and gives the last one's rows. */
export type Transact = (...statements: Statement[]) => Promise<Row[]>

const NOW = `CAST((julianday('now') - 2440587.5) * 86400000 AS INTEGER)`

const SET_UP = [
  `CREATE TABLE IF NOT EXISTS plugwire_formats (name TEXT PRIMARY KEY, version INTEGER NOT NULL)`,
  `CREATE TABLE IF NOT EXISTS plugwire_deliveries
    (key TEXT PRIMARY KEY, owner TEXT, expires_at INTEGER NOT NULL) WITHOUT ROWID`,
  `CREATE INDEX IF NOT EXISTS plugwire_deliveries_expiry ON plugwire_deliveries (expires_at)`,
  `INSERT OR IGNORE INTO plugwire_formats VALUES ('deliveries', ${FORMAT})`,
]
const VERSION = `SELECT version FROM plugwire_formats WHERE name = 'deliveries'`
const PUT = `INSERT INTO plugwire_deliveries (key, owner, expires_at) VALUES (?, ?, ${NOW} + ?)
  ON CONFLICT (key) DO UPDATE SET owner = excluded.owner, expires_at = excluded.expires_at`
const CLAIM = `${PUT} WHERE expires_at <= ${NOW}`
const OWNER = `SELECT owner FROM plugwire_deliveries WHERE key = ?`
const RENEW = `UPDATE plugwire_deliveries SET expires_at = ${NOW} + ? WHERE key = ? AND owner = ?`
const RELEASE = `DELETE FROM plugwire_deliveries WHERE key = ? AND owner = ?`
const SWEEP = `DELETE FROM plugwire_deliveries WHERE key IN
  (SELECT key FROM plugwire_deliveries WHERE expires_at <= ${NOW} LIMIT ${SWEEP_ROWS})`

// By database, since a Worker makes a store for each request. It holds no promise, since one
// request of a Worker must not wait on another's.
const ready = /* @__PURE__ */ new WeakSet<object>()

/** The store on any database that speaks SQLite's dialect. */
export function sqlStore(db: object, transact: Transact, options: StoreOptions): DeliveryStore {
  const { leaseMs, retentionMs } = resolveTimes(options)

  async function setUp(): Promise<void> {
    // The version is read first, so that nothing is added to tables of a later format.
    const [table] = await transact([
      `SELECT name FROM sqlite_master WHERE name = 'plugwire_formats'`,
    ])
    const [found] = table ? await transact([VERSION]) : []
    if (found) expectFormat(found.version)
    await transact(...SET_UP.map((sql): Statement => [sql]))
    ready.add(db)
  }

  const run: Transact = async (...statements) => {
    if (!ready.has(db)) await setUp()
    try {
      return await transact(...statements)
    } catch (error) {
      // The table may be gone, so the next call looks again.
      ready.delete(db)
      throw error
    }
  }

  return {
    async claim(key) {
      const claim = newClaim(leaseMs)
      const [row] = await run([CLAIM, key, claim.owner, leaseMs], [OWNER, key])
      return resultOf(row?.owner, claim)
    },
    async renew(key, { owner }) {
      await run([RENEW, leaseMs, key, owner])
    },
    async complete(key) {
      await run([SWEEP], [PUT, key, null, retentionMs])
    },
    async release(key, { owner }) {
      await run([RELEASE, key, owner])
    },
  }
}
