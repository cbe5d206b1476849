import assert from 'node:assert/strict'
import { execFileSync } from 'node:child_process'
import { once } from 'node:events'
import { rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { startD1, startPostgres, startRedis } from '@plugwire/servers'
import Database from 'better-sqlite3'
import { Queue } from 'bullmq'
import { Redis } from 'ioredis'
import pg from 'pg'
import { dumpD1, dumpRedis, formatList } from './dumps.js'
import {
  atlasPlugin,
  CENTURY_MS,
  DELIVERIES,
  deliver,
  fillOpenBot,
  readOpenBot,
  receiverFor,
} from './scenario.js'

const times = { retentionMs: CENTURY_MS }

/** Has the code that `load` reaches write each stored format, and keeps the results in `folder`. */
export async function writeStored(load, folder) {
  const save = (name, text) => writeFileSync(join(folder, name), text)
  const newFile = (name) => {
    rmSync(join(folder, name), { force: true })
    return new Database(join(folder, name))
  }
  async function deliverAll(options, expected = 'handled', deliveries = DELIVERIES) {
    for (const one of deliveries) assert.equal(await deliver(load, one, options), expected)
  }

  const { sqliteStore, d1Store } = load('durable/sqlite')
  await deliverAll({ store: sqliteStore({ db: newFile('deliveries.sqlite'), ...times }) })
  const d1 = await startD1()
  await deliverAll({ store: d1Store({ db: d1.db, ...times }) })
  save('deliveries.d1.json', formatList(await dumpD1(d1.db)))
  await d1.stop()

  const connection = { host: '127.0.0.1', port: (await startRedis()).port }
  const client = new Redis(connection)
  await deliverAll({ store: load('durable/redis').redisStore({ client, ...times }) })
  save('deliveries.redis.json', formatList(await dumpRedis(client)))
  await client.flushall()

  const queued = []
  await deliverAll({ queue: { send: (delivery) => queued.push(delivery) } }, 'queued')
  save('queued.json', formatList(queued))

  // The first job fails for good, and the rest wait.
  const { bullmqQueue, bullmqWorker } = load('durable/bullmq')
  const queue = bullmqQueue(new Queue('released', { connection }), { attempts: 1, ...times })
  await deliverAll({ queue }, 'queued', DELIVERIES.slice(0, 1))
  const on = { '*': () => Promise.reject('The vendor is down') }
  const worker = bullmqWorker(receiverFor(load, DELIVERIES[0], { on }), {
    name: 'released',
    connection,
  })
  await once(worker, 'failed')
  await worker.close()
  await deliverAll({ queue }, 'queued', DELIVERIES.slice(1))
  // Stack traces name the folders of the machine that ran them.
  await client.hdel(`bull:released:${queued[0].key}`, 'stacktrace')
  save('queued.bullmq.json', formatList(await dumpRedis(client)))

  const { config } = await startPostgres()
  const pool = new pg.Pool(config)
  await deliverAll({ store: load('durable/postgres').postgresStore({ pool, ...times }) })
  save('deliveries.postgres.sql', pgDump(config, 'plugwire_*'))

  const { applyMigrations } = load('atlas/host')
  await applyMigrations([atlasPlugin()], pool)
  await applyMigrations([atlasPlugin({ email: { type: 'string' } })], pool)
  await pool.query(`WITH team AS (
      INSERT INTO plugin_my_bot_teams (name, "isLive") VALUES ('Größe', true) RETURNING id)
    INSERT INTO plugin_my_bot_members (team, email) SELECT id, 'a@example.com' FROM team`)
  save('atlas.postgres.sql', pgDump(config, 'plugin_*'))
  await pool.end()

  const storage = load('openbot/host').sqliteStorage({ db: newFile('openbot.sqlite') })
  await fillOpenBot(storage)
  save('openbot.json', `${JSON.stringify(await readOpenBot(storage), null, 2)}\n`)
}

/** Keeps the statements alone: no comments, session settings or commands for psql. */
function pgDump({ host, port, user }, tables) {
  const args = ['-h', host, '-p', `${port}`, '-U', user, '-t', tables, '--inserts', '--no-owner']
  return execFileSync('pg_dump', args, { encoding: 'utf8' }).replace(
    /^(--.*|SET .*|SELECT pg_catalog.*|\\.*|)\n/gm,
    '',
  )
}
