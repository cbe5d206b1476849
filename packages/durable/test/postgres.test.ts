import { setTimeout as sleep } from 'node:timers/promises'
import { mushi } from '@plugwire/core/senders'
import { startPostgres } from '@plugwire/servers'
import pg from 'pg'
import { afterAll, describe, expect, it, vi } from 'vitest'
import { postgresStore } from '../src/postgres'
import {
  conforms,
  deferred,
  expectOutage,
  expectTwoRoundTrips,
  proxyTo,
  receiverOn,
  useServer,
} from './support'

const server = useServer(startPostgres)
const pools = []
afterAll(() => Promise.all(pools.map((pool) => pool.end())))

function newPool(config = {}) {
  pools.push(new pg.Pool({ ...server.config, idleTimeoutMillis: 1000, ...config }))
  return pools.at(-1)
}

// No store has this one, so nothing else would hear that the server has crashed.
const adminPool = (config = {}) => newPool(config).on('error', () => {})

/** Gives the configuration of an empty database. */
async function newDatabase(settings = '') {
  const database = `db${pools.length}`
  await adminPool().query(`CREATE DATABASE ${database} TEMPLATE template0 ${settings}`)
  return { database }
}

const column = async (pool, text) => (await pool.query({ text, rowMode: 'array' })).rows.flat()

describe.each([false, true])('with transactional: %s', (transactional) => {
  const storeOn = (pool, times = {}) => postgresStore({ pool, transactional, ...times })
  const receiver = (config) => receiverOn({ store: storeOn(newPool(config)) })

  conforms('postgresStore', (times) => storeOn(newPool({ max: 4 }), times), { leaseMs: 2000 })

  it('creates its tables when 12 instances start together', async () => {
    const config = await newDatabase()
    const answers = await Promise.all(Array.from({ length: 12 }, () => receiver(config).send()))
    expect(answers).toEqual(Array(12).fill(200))
    expect(await column(adminPool(config), 'SELECT version FROM plugwire_formats')).toEqual([1])
  })

  it.each([{}, { query_timeout: 1000 }])(
    'costs two round trips, on a pool with %j',
    async (config) => {
      const { port, roundTrips } = await proxyTo(server.port)
      await expectTwoRoundTrips(receiver({ port, ...config }), roundTrips)
    },
  )

  it("works in pg's pipeline mode, and on a database that is not UTF-8", async () => {
    const config = await newDatabase(`ENCODING 'LATIN1'`)
    const { send, handler } = receiver({ ...config, pipeline: true })
    expect([await send('💥'), await send('💥'), await send('💣')]).toEqual([200, 200, 200])
    expect(handler).toHaveBeenCalledTimes(2)
  })

  it('answers 503 while Postgres is down, and remembers after its crash', async () => {
    await expectOutage(receiver(await newDatabase()), { begin: server.crash, end: server.start })
  })

  it('replaces a connection that has gone silent', async () => {
    const { port, abandon } = await proxyTo(server.port)
    const config = { ...(await newDatabase()), port, max: 1 }
    await expectOutage(receiver(config), { begin: abandon, end() {} })
  })

  it('reads and writes format 1, with a role that may not create tables', async () => {
    const config = await newDatabase()
    const admin = adminPool(config)
    await admin.query(`
      CREATE TABLE plugwire_formats (name text PRIMARY KEY, version integer NOT NULL);
      INSERT INTO plugwire_formats VALUES ('deliveries', 1);
      CREATE TABLE plugwire_deliveries (key text COLLATE "C" PRIMARY KEY, owner text, expires_at timestamptz NOT NULL);
      INSERT INTO plugwire_deliveries VALUES
        ('["test",null,"\\u00f6ld"]', NULL, '2200-01-01'), ('["test",null,"busy"]', 'an-owner', '2200-01-01'),
        ('expired', NULL, '2000-01-01'), ('abandoned', 'an-owner', '2000-01-01');
      CREATE ROLE ${config.database} LOGIN;
      GRANT SELECT, INSERT, UPDATE, DELETE ON ALL TABLES IN SCHEMA public TO ${config.database}`)
    const { send, handler } = receiver({ ...config, user: config.database })
    expect([await send('öld'), await send('busy'), await send('new')]).toEqual([
      200,
      'IN_PROGRESS',
      200,
    ])
    expect(handler).toHaveBeenCalledOnce()
    const { rows } = await admin.query(
      `SELECT * FROM plugwire_deliveries WHERE expires_at < '2199-01-01'`,
    )
    expect(rows).toMatchObject([{ key: '["test",null,"new"]', owner: null }])
    expect(Math.round((rows[0].expires_at - Date.now()) / 3_600_000)).toBe(96)

    await admin.query('UPDATE plugwire_formats SET version = 2')
    const later = receiver(config)
    expect(await later.send()).toBe('UNAVAILABLE')
    expect(later.lastError()).toMatch('has format 2')
  })

  it('makes its table again if it is dropped', async () => {
    const pool = newPool(await newDatabase())
    const { send } = receiverOn({ store: storeOn(pool) })
    await send()
    await pool.query('DROP TABLE plugwire_deliveries')
    expect([await send(), await send()]).toEqual(['UNAVAILABLE', 200])
  })

  it('keeps the claim of a handler that outlasts its lease', async () => {
    const store = storeOn(newPool(await newDatabase()), { leaseMs: 1200 })
    const gate = deferred()
    const { send, handler } = receiverOn({ store }, () => gate.promise)
    const first = send('a')
    await vi.waitFor(() => expect(handler).toHaveBeenCalled(), 5000)
    await sleep(2000)
    expect(await send('a')).toBe('IN_PROGRESS')
    gate.resolve()
    expect(await first).toBe(200)
  })
})

describe('a transaction', () => {
  const write = (event, { tx }) => tx.query('INSERT INTO effects VALUES ($1)', [event.deliveryId])

  async function setUp({ leaseMs, max, ...options } = {}) {
    const config = await newDatabase()
    const pool = newPool({ ...config, max })
    await pool.query('CREATE TABLE effects (id text UNIQUE DEFERRABLE INITIALLY DEFERRED)')
    const store = postgresStore({ pool, transactional: true, leaseMs })
    const effects = () => column(pool, 'SELECT id FROM effects')
    return { config, pool, effects, ...receiverOn({ store, ...options }, write) }
  }

  it.each([
    ['throws', 'HANDLER_ERROR', () => Promise.reject(new Error('no'))],
    ['swallows an SQL error', 'UNAVAILABLE', (_, { tx }) => tx.query('SELECT 1/0').catch(() => {})],
    ['rolls back', 'UNAVAILABLE', (_, { tx }) => tx.query('ROLLBACK')],
    ['breaks a deferred constraint', 'UNAVAILABLE', write],
    [
      'loses its connection',
      'UNAVAILABLE',
      (_, { tx }) => tx.query('SELECT pg_terminate_backend(pg_backend_pid())').catch(() => {}),
    ],
  ])('leaves nothing if the handler %s, and commits the retry', async (_, code, fault) => {
    const { send, handler, effects, pool } = await setUp()
    handler.mockImplementationOnce((...args) => write(...args).then(() => fault(...args)))
    expect([await send('a'), await effects()]).toEqual([code, []])
    await expect.poll(() => send('a'), { timeout: 5000 }).toBe(200)
    expect([await send('a'), await effects()]).toEqual([200, ['a']])
    expect(pool.idleCount).toBe(pool.totalCount)
  })

  it('is rolled back when a timed-out handler talks on past its lease', async () => {
    const { send, handler, effects, logger } = await setUp({ leaseMs: 900, timeoutMs: 600 })
    handler.mockImplementationOnce(async (event, { tx }) => {
      await write(event, { tx })
      for (;;) await tx.query('SELECT pg_sleep(0.05)')
    })
    expect(await send('a')).toBe('HANDLER_ERROR')
    await expect.poll(() => send('a'), { timeout: 10_000 }).toBe(200)
    expect(await effects()).toEqual(['a'])
    expect(logger.error).toHaveBeenCalledWith(expect.anything(), 'The handler threw')
  })

  it('is rolled back when a timed-out handler is stuck in one query', async () => {
    const { send, handler } = await setUp({ leaseMs: 900, timeoutMs: 600 })
    handler.mockImplementationOnce((_, { tx }) => tx.query('SELECT pg_sleep(600)'))
    expect(await send('a')).toBe('HANDLER_ERROR')
    await expect.poll(() => send('a'), { timeout: 10_000 }).toBe(200)
  })

  it("commits after a handler has taken its tenant's role and schema", async () => {
    const { send, handler, effects } = await setUp()
    handler.mockImplementationOnce(async (event, { tx }) => {
      await write(event, { tx })
      await tx.query('SET LOCAL search_path = acme; SET LOCAL ROLE pg_monitor')
    })
    expect([await send('a'), await send('a'), await effects()]).toEqual([200, 200, ['a']])
  })

  it('is ended by the server when its process falls silent', async () => {
    const { config, send } = await setUp()
    const { port, abandon } = await proxyTo(server.port)
    const pool = newPool({ ...config, port })
    await postgresStore({ pool, transactional: true, leaseMs: 1500 }).claim(
      '["test",null,"a"]',
      'a',
    )
    abandon()
    expect(await send('a')).toBe('IN_PROGRESS')
    await expect.poll(() => send('a'), { timeout: 10_000 }).toBe(200)
  })

  it('refuses a query that comes after its handler', async () => {
    const { send, handler } = await setUp()
    await send()
    const { tx } = handler.mock.lastCall[1]
    await expect(tx.query('SELECT 1')).rejects.toThrow('transaction ended')
    expect(await new Promise((resolve) => tx.query('SELECT 1', resolve))).toBeInstanceOf(Error)
  })

  it('is there for a delivery that has no id', async () => {
    const sender = { ...mushi, readEvent: ({ event }) => ({ event, data: {} }) }
    const { send, handler, effects } = await setUp({ sender })
    expect([await send(), await send(), await effects()]).toEqual([200, 200, [null, null]])
    handler.mockImplementationOnce((_, { tx }) => tx.query('SELECT 1/0').catch(() => {}))
    expect(await send()).toBe('UNAVAILABLE')
  })

  it('takes turns on a pool that is smaller than the load', async () => {
    const { send, effects } = await setUp({ max: 2 })
    const answers = await Promise.all(Array.from({ length: 60 }, (_, n) => send(`${n % 30}`)))
    expect(answers).not.toContain('UNAVAILABLE')
    expect(await effects()).toHaveLength(30)
  })
})

it('records every delivery on a database whose default level is serializable', async () => {
  const options = '-c default_transaction_isolation=serializable'
  const store = postgresStore({ pool: newPool({ ...(await newDatabase()), options }) })
  const { send, logger, handler } = receiverOn({ store })
  for (let n = 0; n < 100; n++) await Promise.all([1, 2, 3, 4].map(() => send(`${n}`)))
  expect([handler.mock.calls.length, logger.error.mock.calls]).toEqual([100, []])
})

it('refuses a single client', () => {
  expect(() => postgresStore({ pool: new pg.Client(server.config) })).toThrow('a Pool from pg')
})
