import { join } from 'node:path'
import { memoryStore } from '@plugwire/core'
import { startPostgres, startRedis } from '@plugwire/servers'
import Database from 'better-sqlite3'

const address = ({ port }) => ({ host: '127.0.0.1', port })

// Clients come back at once, so that an outage ends when the server is back.
const redisOptions = (server) => ({ ...address(server), retryStrategy: () => 50 })

async function openRedis(server, { leaseMs }) {
  const { redisStore } = await import('@plugwire/durable/redis')
  const { Redis } = await import('ioredis')
  const client = new Redis(redisOptions(server))
  return { store: redisStore({ client, leaseMs }), close: () => client.disconnect() }
}

async function openPostgres(server, options) {
  const { postgresStore } = await import('@plugwire/durable/postgres')
  const { Pool } = await import('pg')
  const pool = new Pool({ ...address(server), user: 'postgres', max: 20 })
  return { pool, store: postgresStore({ pool, ...options }), close: () => pool.end() }
}

/** SQLite has no server, so its outage is another connection that holds the file. */
function startSqlite(folder) {
  const path = join(folder, 'deliveries.db')
  const db = new Database(path, { timeout: 60_000 })
  db.pragma('journal_mode = WAL')
  return {
    path,
    crash: () => db.exec('BEGIN EXCLUSIVE'),
    start: () => db.exec('ROLLBACK'),
    stop: () => db.close(),
  }
}

/**
 * `start` runs once and gives the server. `open` runs in each process, with the server's plain
 * fields, and gives the receiver's `store` or `queue`. Drivers load on use, so that a process that
 * was killed is soon back.
 */
export const BACKENDS = {
  memory: {
    // It is shared by no other process, and promises nothing about a fault.
    receivers: 1,
    isSpared: true,
    start: () => ({ stop() {} }),
    open: () => ({ store: memoryStore(), close() {} }),
  },
  redis: { needsRedis: true, start: startRedis, open: openRedis },
  postgres: { start: startPostgres, open: openPostgres },
  'postgres-tx': {
    isTransactional: true,
    start: startPostgres,
    open: (server, { leaseMs }) => openPostgres(server, { leaseMs, transactional: true }),
  },
  sqlite: {
    start: startSqlite,
    async open({ path }, { leaseMs }) {
      const { sqliteStore } = await import('@plugwire/durable/sqlite')
      const db = new Database(path)
      return { store: sqliteStore({ db, leaseMs }), close: () => db.close() }
    },
  },
  // Its receivers are Workers, which can't be killed apart from their database.
  d1: { isOnWorkers: true, isSpared: true, start: () => ({ stop() {} }) },
  bullmq: {
    needsRedis: true,
    workers: 2,
    start: startRedis,
    async open(server) {
      const { bullmqQueue } = await import('@plugwire/durable/bullmq')
      const { Queue } = await import('bullmq')
      const connection = redisOptions(server)
      const jobs = new Queue('drill', { connection })
      return { connection, jobs, queue: bullmqQueue(jobs), close: () => jobs.close() }
    },
  },
}
