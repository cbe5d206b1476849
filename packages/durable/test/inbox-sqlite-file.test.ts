// What is particular to the inbox on SQLite: its file, its drivers and its faults.
import { execFile, fork } from 'node:child_process'
import { once } from 'node:events'
import { readdirSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import BetterSqlite from 'better-sqlite3'
import Libsql from 'libsql'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { sqliteInbox } from '../src/inbox'
import { resolveInbox } from '../src/inbox/options'
import { deferred, receiverOn, tempFile } from './support'

const eventually = (read) => expect.poll(read, { timeout: 30_000, interval: 20 })
const pathTo = (path) => fileURLToPath(new URL(path, import.meta.url))

function setUp(options, run) {
  const inbox = sqliteInbox(options)
  onTestFinished(() => inbox.close())
  return { inbox, ...receiverOn({ queue: inbox }, run) }
}

function openDatabase(Driver, file) {
  const db = new Driver(file)
  onTestFinished(() => db.close())
  return db
}

describe.each([
  ['libsql', Libsql],
  ['better-sqlite3', BetterSqlite],
])('on %s', (_name, Driver) => {
  it('waits for the disk, once for deliveries that arrive together', async () => {
    const db = openDatabase(Driver, tempFile())
    db.exec('PRAGMA journal_mode = WAL')
    const { send } = setUp({ db })
    db.exec('PRAGMA synchronous = OFF')
    const exec = vi.spyOn(db, 'exec')
    await Promise.all(Array.from({ length: 32 }, () => send()))
    expect(exec.mock.calls.filter(([sql]) => sql === 'COMMIT')).toHaveLength(1)
    expect(db.prepare('PRAGMA synchronous').all()).toEqual([{ synchronous: 2 }])
  })

  it('answers 503 while the database is full, and recovers', async () => {
    const db = openDatabase(Driver, tempFile())
    const { inbox, send, lastError } = setUp({ db })
    expect(await send('before')).toBe(200)
    db.prepare('PRAGMA max_page_count = 1').all()
    expect(await send('large', { text: 'x'.repeat(100_000) })).toBe('UNAVAILABLE')
    expect(lastError()).toContain('full')
    db.prepare('PRAGMA max_page_count = 100000').all()
    expect(await send('large', { text: 'x'.repeat(100_000) })).toBe(200)
    expect((await inbox.counts()).waiting).toBe(2)
  })

  it("stays out of the user's own transaction", async () => {
    const db = openDatabase(Driver, tempFile())
    db.exec('CREATE TABLE own (a)')
    const { inbox, send } = setUp({ db })
    db.exec('PRAGMA synchronous = OFF; BEGIN')
    const sending = send()
    await sleep(100)
    db.exec('ROLLBACK')
    expect([await sending, (await inbox.counts()).waiting]).toEqual([200, 1])
  })
})

it('answers 503 while the file is locked, without blocking, and recovers', async () => {
  const file = tempFile()
  const gate = deferred()
  const { inbox, receiver, send, handler, lastError } = setUp({ file }, () => gate.promise)
  await send('running')
  inbox.work(receiver)
  await eventually(() => handler.mock.calls).toHaveLength(1)

  // The same driver, since two copies of SQLite in one process don't see each other's locks.
  const other = openDatabase(Libsql, file)
  other.exec('BEGIN IMMEDIATE')
  const sending = send('during')
  expect(await Promise.race([sending, sleep(10, 'free')])).toBe('free')
  expect(await sending).toBe('UNAVAILABLE')
  expect(lastError()).toContain('Another transaction holds')
  gate.resolve()
  expect((await inbox.counts()).running).toBe(1)

  other.exec('ROLLBACK')
  expect(await send('during')).toBe(200)
  await eventually(() => inbox.counts()).toMatchObject({ done: 2 })
  expect(handler).toHaveBeenCalledTimes(2)
})

describe('a file', () => {
  const database = (sql) => (file) => new BetterSqlite(file).exec(sql).close()
  const FORMATS = 'CREATE TABLE plugwire_formats (name TEXT PRIMARY KEY, version INTEGER NOT NULL);'

  it.each([
    ['is text', (file) => writeFileSync(file, 'SECRET=1\n'.repeat(200)), 'no SQLite file'],
    ['is one character', (file) => writeFileSync(file, 'a'), 'no SQLite file'],
    ["has another program's tables", database('CREATE TABLE users (id)'), "another program's"],
    [
      'has a later format',
      database(`${FORMATS} INSERT INTO plugwire_formats VALUES ('inbox', 2)`),
      'format 2',
    ],
  ])('that %s is refused, and left untouched', (_what, write, text) => {
    const file = tempFile()
    write(file)
    const before = readFileSync(file)
    expect(() => sqliteInbox({ file })).toThrow(text)
    expect(readFileSync(file)).toEqual(before)
    expect(readdirSync(dirname(file))).toHaveLength(1)
  })

  it.each([
    ['deleted', (file) => rmSync(file)],
    ['moved', (file) => renameSync(file, `${file}.old`)],
    ['robbed of its log', (file) => rmSync(`${file}-wal`)],
  ])('that is %s while in use gives 503', async (_how, lose) => {
    const file = tempFile()
    const { send, lastError } = setUp({ file })
    expect(await send()).toBe(200)
    lose(file)
    expect(await send()).toBe('UNAVAILABLE')
    expect(lastError()).toContain('deleted or replaced')
  })

  it("is shared with Plugwire's other tables", async () => {
    const file = tempFile()
    database(`${FORMATS} INSERT INTO plugwire_formats VALUES ('deliveries', 1)`)(file)
    expect(await setUp({ file }).send()).toBe(200)
  })

  it('is private to its owner, and keeps its deliveries once closed', async () => {
    const file = tempFile()
    const first = setUp({ file })
    await first.send('a')
    await first.inbox.close()
    expect(await first.send('b')).toBe('UNAVAILABLE')
    expect(statSync(file).mode & 0o077).toBe(0)
    expect((await setUp({ file }).inbox.list()).items).toMatchObject([{ deliveryId: 'a' }])
  })

  it.each([
    [() => undefined, 'takes { file'],
    [() => ({ file: '' }), 'takes { file'],
    [(file) => ({ file: join(file, 'a.db') }), 'does not exist'],
    [(file) => ({ file: dirname(file) }), 'is not a file'],
    [(file) => ({ file, atempts: 1 }), 'not "atempts"'],
    [(file) => ({ file, backoffMs: 1000 }), 'backoffMs must be a function'],
    [(file) => ({ file, backoffMs: () => '1s' }), 'number of milliseconds'],
  ])('is not made for options that are wrong (%#)', (optionsFor, text) => {
    const file = tempFile()
    expect(() => sqliteInbox(optionsFor(file))).toThrow(text)
    expect(readdirSync(dirname(file))).toEqual([])
  })
})

it('finds all that format 1 stored, and goes on from it', async () => {
  const file = tempFile()
  new BetterSqlite(file).exec(readFileSync(pathTo('inbox-format-1.sql'), 'utf8')).close()
  const { inbox, receiver, send, handler } = setUp({ file })
  await send('done')
  expect(await inbox.counts()).toEqual({ waiting: 1, running: 0, done: 1, failed: 1 })
  expect(await inbox.get('2')).toMatchObject({
    delivery: { event: { data: { text: 'Größe 💥' } } },
    attempts: [{ error: expect.stringContaining('down') }],
  })
  inbox.work(receiver)
  await inbox.replay('2')
  await eventually(() => handler.mock.calls.map(([e]) => e.deliveryId)).toEqual(['failed', 'held'])
})

it('removes done deliveries by itself, and keeps failed ones', async () => {
  const db = openDatabase(Libsql, tempFile())
  const failing = (e) => e.deliveryId === 'bad' && Promise.reject(new Error('down'))
  const { inbox, receiver, send } = setUp({ db, retentionMs: 50, attempts: 1 }, failing)
  await Promise.all([send('good'), send('bad')])
  inbox.work(receiver)
  await eventually(() => inbox.counts()).toEqual({ waiting: 0, running: 0, done: 0, failed: 1 })
  expect(db.prepare('SELECT id FROM plugwire_inbox_payloads').all()).toHaveLength(1)
})

it('warns once if no worker takes its deliveries', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  onTestFinished(() => warn.mockRestore())
  const db = openDatabase(Libsql, tempFile())
  await setUp({ db, retentionMs: 20 }).send()
  await sleep(100)
  expect(warn).not.toHaveBeenCalled()
  db.exec('UPDATE plugwire_inbox SET due_at = due_at - 60000')
  await eventually(() => warn.mock.calls).toEqual([[expect.stringContaining('inbox.work(')]])
  await sleep(100)
  expect(warn).toHaveBeenCalledOnce()
})

it.each([
  [() => new AggregateError([new Error('ECONNREFUSED')]), 'ECONNREFUSED'],
  [() => new Response('', { status: 502 }), 'status 502'],
  [() => new Proxy({}, { get: () => JSON.parse('{') }), 'could not be shown'],
])('keeps what is useful of an odd error (%#)', async (make, text) => {
  const { inbox, receiver, send } = setUp({ file: tempFile(), attempts: 1 }, () => {
    throw make()
  })
  await send()
  inbox.work(receiver)
  await eventually(async () => (await inbox.get('1')).attempts[0]?.error).toContain(text)
})

it('renews the lease of a slow handler', async () => {
  const file = tempFile()
  const [first, second] = [0, 1].map(() => setUp({ file, leaseMs: 900 }, () => sleep(2500)))
  await first.send()
  for (const { inbox, receiver } of [first, second]) inbox.work(receiver)
  await eventually(async () => (await first.inbox.list()).items).toMatchObject([
    { status: 'done', attemptCount: 1 },
  ])
})

it("gives each receiver's worker only its own deliveries", async () => {
  const { inbox, receiver, send } = setUp({ file: tempFile() })
  const other = receiverOn({ name: 'other', queue: inbox })
  await Promise.all([send('a'), other.send('a')])
  inbox.work(receiver)
  await eventually(() => inbox.counts()).toMatchObject({ done: 1, waiting: 1 })
  inbox.work(other.receiver)
  await eventually(() => inbox.counts()).toMatchObject({ done: 2 })
  expect(other.handler).toHaveBeenCalledOnce()
})

it('replays done deliveries of one key in order, and never beside the one that runs', async () => {
  const gate = deferred()
  const run = (e) => e.deliveryId === 'last' && gate.promise
  const { inbox, receiver, send, handler } = setUp({ file: tempFile(), orderBy: () => 'k' }, run)
  const ids = Array.from({ length: 600 }, (_, n) => `${n}`)
  await Promise.all([...ids, 'last'].map((id) => send(id)))
  inbox.work(receiver)
  await eventually(() => inbox.counts()).toMatchObject({ done: 600, running: 1 })
  expect(await inbox.replay({})).toBe(600)
  await sleep(200)
  expect(handler).toHaveBeenCalledTimes(601)
  gate.resolve()
  await eventually(() => inbox.counts()).toMatchObject({ done: 601 })
  expect(handler.mock.calls.map(([e]) => e.deliveryId)).toEqual([...ids, 'last', ...ids])
})

it('spares the deliveries that run beside one that kills its worker', async () => {
  const file = tempFile()
  const options = { attempts: 4, leaseMs: 300 }
  const { inbox, send } = setUp({ file })
  for (const id of ['a', 'b', 'poison']) await send(id)
  const opener = new URL('openers/sqlite.js', import.meta.url).href
  const argument = JSON.stringify({ opener, address: file, options })
  while (!(await inbox.counts()).failed) {
    await once(fork(pathTo('killed-worker.js'), [argument], { execArgv: [] }), 'exit')
  }
  expect(await inbox.counts()).toEqual({ waiting: 0, running: 0, done: 2, failed: 1 })
})

it('retries within seconds at first, and for about three days in all', () => {
  const { attempts, backoffMs } = resolveInbox({}, [])
  const waits = Array.from({ length: attempts - 1 }, (_, n) => backoffMs(n + 1))
  expect(waits[0]).toBeLessThan(4000)
  const days = waits.reduce((sum, ms) => sum + ms) / 86_400_000
  expect(Math.abs(days - 3)).toBeLessThan(0.7)
  expect(new Set(waits).size).toBeGreaterThan(20)
})

it.each(['node22', 'node24'])(
  'works on the node:sqlite of %s, and lets the process end',
  async (node) => {
    const { stdout } = await promisify(execFile)(
      pathTo(`../../../tools/runtimes/node_modules/${node}/bin/node`),
      [pathTo('node-sqlite-inbox.js'), tempFile()],
    )
    expect(JSON.parse(stdout)).toEqual({ isOtherLoaded: false, errors: [true, false, false] })
  },
)
