import { execFile } from 'node:child_process'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { startD1 } from '@plugwire/servers'
import Database from 'better-sqlite3'
import { describe, expect, it, vi } from 'vitest'
import { d1Store, sqliteStore } from '../src/sqlite'
import {
  conforms,
  expectOutage,
  expectTwoRoundTrips,
  receiverOn,
  tempFile,
  useServer,
} from './support'

const pathTo = (path) => fileURLToPath(new URL(path, import.meta.url))
const keysIn = (db) => db.prepare('SELECT key FROM plugwire_deliveries').pluck().all()

const FORMAT_1 = `
  CREATE TABLE plugwire_formats (name TEXT PRIMARY KEY, version INTEGER NOT NULL);
  INSERT INTO plugwire_formats VALUES ('deliveries', 1);
  CREATE TABLE plugwire_deliveries (key TEXT PRIMARY KEY, owner TEXT, expires_at INTEGER NOT NULL) WITHOUT ROWID;
  INSERT INTO plugwire_deliveries VALUES
    ('["test",null,"old"]', NULL, 9000000000000), ('["test",null,"busy"]', 'an-owner', 9000000000000);`

conforms('sqliteStore', (times) => sqliteStore({ db: new Database(':memory:'), ...times }))

it.each(['node22', 'node24'])('conforms on the node:sqlite of %s', async (node) => {
  const { stdout } = await promisify(execFile)(
    pathTo(`../../../tools/runtimes/node_modules/${node}/bin/node`),
    [pathTo('node-sqlite.js'), tempFile()],
  )
  expect(stdout).toBe('11 checks passed\n')
})

it('reads and writes format 1', async () => {
  const db = new Database(':memory:').exec(FORMAT_1)
  const { send, handler } = receiverOn({ store: sqliteStore({ db }) })
  expect([await send('old'), await send('busy'), await send('new')]).toEqual([
    200,
    'IN_PROGRESS',
    200,
  ])
  expect(handler).toHaveBeenCalledOnce()
  const row = db.prepare(`SELECT * FROM plugwire_deliveries WHERE key LIKE '%new%'`).get()
  expect(row).toMatchObject({ key: '["test",null,"new"]', owner: null })
  expect(Math.round((row.expires_at - Date.now()) / 3_600_000)).toBe(96)
})

it('records its format, and refuses a later one', async () => {
  const path = tempFile()
  const db = new Database(path)
  await receiverOn({ store: sqliteStore({ db }) }).send()
  expect(
    db.prepare('UPDATE plugwire_formats SET version = 2 WHERE version = 1').run().changes,
  ).toBe(1)
  const { send, lastError } = receiverOn({ store: sqliteStore({ db: new Database(path) }) })
  expect(await send()).toBe('UNAVAILABLE')
  expect(lastError()).toMatch('has format 2')
})

it('removes expired rows by itself', async () => {
  const db = new Database(':memory:')
  const brief = receiverOn({ store: sqliteStore({ db, retentionMs: 200 }) })
  for (let n = 0; n < 150; n++) await brief.send()
  await sleep(250)
  const { send } = receiverOn({ store: sqliteStore({ db }) })
  await send('a')
  await send('b')
  expect(keysIn(db).sort()).toEqual(['["test",null,"a"]', '["test",null,"b"]'])
})

it('makes its table again if it is dropped', async () => {
  const db = new Database(':memory:')
  const { send } = receiverOn({ store: sqliteStore({ db }) })
  await send()
  db.exec('DROP TABLE plugwire_deliveries')
  expect([await send(), await send()]).toEqual(['UNAVAILABLE', 200])
})

it('answers 503 while the file is locked, without blocking the thread', async () => {
  const path = tempFile()
  const [db, other] = [new Database(path, { timeout: 60_000 }), new Database(path)]
  await expectOutage(receiverOn({ store: sqliteStore({ db }) }), {
    begin: () => other.exec('BEGIN EXCLUSIVE'),
    end: () => other.exec('ROLLBACK'),
  })
  expect(db.pragma('busy_timeout', { simple: true })).toBe(60_000)
})

it("stays out of the user's own transaction on the same connection", async () => {
  const db = new Database(':memory:')
  const { send } = receiverOn({ store: sqliteStore({ db }) })
  db.exec('BEGIN')
  const sending = send('a')
  await sleep(100)
  db.exec('ROLLBACK')
  expect(await sending).toBe(200)
  expect(keysIn(db)).toEqual(['["test",null,"a"]'])
})

describe('d1Store', () => {
  const server = useServer(startD1)

  it('starts in many requests at once, and then costs two round trips', async () => {
    const batch = vi.fn((statements) => server.db.batch(statements))
    const db = { batch, prepare: (sql) => server.db.prepare(sql) }
    const receiver = receiverOn({ store: () => d1Store({ db }) })
    expect(await Promise.all([1, 2, 3].map(() => receiver.send()))).toEqual([200, 200, 200])
    await expectTwoRoundTrips(receiver, () => batch.mock.calls.length)
  })

  // Miniflare's bindings for Node are slow.
  conforms('d1Store', (times) => d1Store({ db: server.db, ...times }), { leaseMs: 4000 })

  it('names the right call for the wrong kind of database', () => {
    expect(() => sqliteStore({ db: server.db })).toThrow('use d1Store')
    expect(() => d1Store({ db: undefined })).toThrow('a D1 binding')
  })
})
