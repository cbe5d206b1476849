// Each fixture was written by a release's own code. Today's code must find all of it.
import { copyFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { hasRedis, startD1, startPostgres, startRedis } from '@plugwire/servers'
import Database from 'better-sqlite3'
import { Queue } from 'bullmq'
import { Redis } from 'ioredis'
import pg from 'pg'
import { afterAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { folderWith } from '../../e2e/test/support/cli'
import { loaderOf, ROOT, readJson, releases } from '../src/paths.js'
import {
  atlasPlugin,
  DATA,
  DELIVERIES,
  deliver,
  readOpenBot,
  receiverFor,
} from '../src/scenario.js'

const load = loaderOf(ROOT)
const postgres = await startPostgres()
afterAll(postgres.stop)
let databases = 0

async function expectRemembered(store) {
  const outcomes = []
  for (const one of DELIVERIES) outcomes.push(await deliver(load, one, { store }))
  expect(outcomes).toEqual(DELIVERIES.map(() => 'duplicate'))
  expect(await deliver(load, { ...DELIVERIES[0], deliveryId: 'new' }, { store })).toBe('handled')
}

describe.each(releases())('what %s stored', (_release, folder) => {
  const stored = (name) => join(folder, 'stored', name)

  function openSqlite(name) {
    const copy = join(folderWith(), name)
    copyFileSync(stored(name), copy)
    const db = new Database(copy)
    onTestFinished(() => db.close())
    return db
  }

  async function openRedis(name) {
    const server = await startRedis()
    const connection = { host: '127.0.0.1', port: server.port }
    const client = new Redis(connection)
    onTestFinished(() => client.quit().then(server.stop))
    for (const command of readJson(stored(name))) await client.call(...command)
    return { client, connection }
  }

  async function openPostgres(name) {
    const database = `db${++databases}`
    const admin = new pg.Pool(postgres.config)
    await admin.query(`CREATE DATABASE ${database}`).finally(() => admin.end())
    const pool = new pg.Pool({ ...postgres.config, database })
    onTestFinished(() => pool.end())
    await pool.query(readFileSync(stored(name), 'utf8'))
    return pool
  }

  it('has its deliveries in SQLite', async () => {
    const db = openSqlite('deliveries.sqlite')
    await expectRemembered(load('durable/sqlite').sqliteStore({ db }))
  })

  it('has its deliveries in D1', async () => {
    const { db, stop } = await startD1()
    onTestFinished(stop)
    const statements = readJson(stored('deliveries.d1.json'))
    await db.batch(statements.map(([sql, ...values]) => db.prepare(sql).bind(...values)))
    await expectRemembered(load('durable/sqlite').d1Store({ db }))
  })

  it.runIf(hasRedis)('has its deliveries in Redis', async () => {
    const { client } = await openRedis('deliveries.redis.json')
    await expectRemembered(load('durable/redis').redisStore({ client }))
  })

  it.each([false, true])('has its deliveries in Postgres, transactional: %s', async (flag) => {
    const pool = await openPostgres('deliveries.postgres.sql')
    await expectRemembered(load('durable/postgres').postgresStore({ pool, transactional: flag }))
  })

  it('runs each queued delivery once, whole, and then takes its retry for a repeat', async () => {
    for (const [at, queued] of readJson(stored('queued.json')).entries()) {
      const handler = vi.fn()
      const options = { store: load('core').memoryStore(), on: { '*': handler } }
      await receiverFor(load, DELIVERIES[at], options).run(structuredClone(queued))
      expect(await deliver(load, DELIVERIES[at], options)).toBe('duplicate')

      expect(handler).toHaveBeenCalledOnce()
      const [event, { tenant }] = handler.mock.lastCall
      expect({ event, tenant }).toEqual({ event: queued.event, tenant: DELIVERIES[at].tenant })
      expect(event).toMatchObject({ event: DELIVERIES[at].event, data: DATA })
    }
  })

  it.runIf(hasRedis)('has its waiting and failed jobs in BullMQ', async () => {
    const { connection } = await openRedis('queued.bullmq.json')
    const { bullmqQueue, bullmqWorker } = load('durable/bullmq')
    const jobs = new Queue('released', { connection })
    onTestFinished(() => jobs.close())
    const queue = bullmqQueue(jobs)
    const queued = readJson(stored('queued.json'))

    const [failed, ...others] = await queue.listFailed()
    const reason = 'HANDLER_ERROR: The handler threw: The vendor is down'
    expect(failed).toMatchObject({ delivery: queued[0], reason, attempts: 1 })
    expect(others).toEqual([])
    await queue.replay(failed.id)
    // The senders' retries must not run a second time.
    for (const one of DELIVERIES) expect(await deliver(load, one, { queue })).toBe('queued')

    const ran = []
    const receiver = receiverFor(load, DELIVERIES[0], { on: { '*': (event) => ran.push(event) } })
    const worker = bullmqWorker(receiver, { name: 'released', connection, concurrency: 1 })
    onTestFinished(() => worker.close())
    const unfinished = () => jobs.getJobCountByTypes('waiting', 'active', 'delayed', 'failed')
    await expect.poll(unfinished, { timeout: 15_000 }).toBe(0)
    expect(ran).toHaveLength(queued.length)
    expect(ran).toEqual(expect.arrayContaining(queued.map(({ event }) => event)))
  })

  it("has all of OpenBot's storage", async () => {
    const storage = load('openbot/host').sqliteStorage({ db: openSqlite('openbot.sqlite') })
    expect(await readOpenBot(storage)).toMatchObject(readJson(stored('openbot.json')))
  })

  it("has Atlas's tables and migration records, and goes on from them", async () => {
    const pool = await openPostgres('atlas.postgres.sql')
    const { applyMigrations } = load('atlas/host')
    const read = async (text) => (await pool.query({ text, rowMode: 'array' })).rows
    const records = () =>
      read('SELECT plugin_id, table_name, sql_hash FROM plugin_migrations ORDER BY applied_at, 2')
    const before = await records()
    expect(before.map(([, table]) => table)).toEqual(['members', 'teams', 'members'])

    const email = { type: 'string' }
    expect(await applyMigrations([atlasPlugin({ email })], pool)).toEqual([])
    const steps = await applyMigrations([atlasPlugin({ email, age: { type: 'number' } })], pool)
    expect(steps).toMatchObject([
      { table: 'plugin_my_bot_members', sql: expect.stringMatching(/ADD COLUMN.*"age"/) },
    ])
    expect(await records()).toEqual([...before, ['my-bot', 'members', expect.any(String)]])
    expect(
      await read(`SELECT name, seats, "isLive", email, age FROM plugin_my_bot_members
        JOIN plugin_my_bot_teams AS teams ON teams.id = team`),
    ).toEqual([['Größe', 5, true, 'a@example.com', null]])
  })
})
