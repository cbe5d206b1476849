import { mkdirSync, realpathSync, symlinkSync } from 'node:fs'
import { createRequire } from 'node:module'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { bullmqQueue } from '@plugwire/durable/bullmq'
import { pgBossInbox } from '@plugwire/durable/pg-boss'
import { freePort, hasRedis, startPostgres, startRedis } from '@plugwire/servers'
import { Queue } from 'bullmq'
import { Redis } from 'ioredis'
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { folderWith, plugwire, ROOT, startInboxPage } from '../support/cli'
import { drain, MIXED, store } from '../support/inbox'

vi.setConfig({ testTimeout: 90_000, hookTimeout: 90_000 })

const PASSWORD = 'open-sesame'
const DURABLE = join(ROOT, 'packages/durable')
const ONCE = { attempts: 1 }

/** A project that has the drivers. */
function project() {
  const cwd = folderWith()
  mkdirSync(join(cwd, 'node_modules'))
  for (const name of ['pg-boss', 'bullmq', 'ioredis']) {
    const path = realpathSync(join(DURABLE, 'node_modules', name))
    symlinkSync(path, join(cwd, 'node_modules', name), 'junction')
  }
  return { cwd }
}

async function run(url, args, options = project()) {
  const result = await plugwire(['inbox', ...args.split(' '), '--url', url], options)
  expect(result.out + result.err).not.toContain('sesame')
  return result
}

async function onPostgres() {
  const server = await startPostgres()
  const { PgBoss } = await import(createRequire(join(DURABLE, 'index.js')).resolve('pg-boss'))
  const boss = await new PgBoss({ ...server.config, supervise: false, schedule: false }).start()
  await boss.createQueue('mail')
  const sql = `SELECT name FROM pgboss.queue UNION SELECT nspname FROM pg_namespace ORDER BY 1`
  return {
    server,
    url: `postgres://postgres:${PASSWORD}@127.0.0.1:${server.port}/postgres`,
    inbox: pgBossInbox({ boss, name: 'billing', ...ONCE }),
    contents: async () => (await boss.getDb().executeSql(sql)).rows,
    close: () => boss.stop({ graceful: false }),
  }
}

async function onRedis() {
  const server = await startRedis()
  const admin = new Redis(server.port, '127.0.0.1')
  await admin.config('SET', 'requirepass', PASSWORD)
  const connection = { host: '127.0.0.1', port: server.port, password: PASSWORD }
  const [queue, mail] = ['billing', 'mail'].map((name) => new Queue(name, { connection }))
  await mail.add('welcome', { to: 'someone' })
  return {
    server,
    url: `redis://:${PASSWORD}@127.0.0.1:${server.port}`,
    inbox: bullmqQueue(queue, ONCE),
    // A worker leaves that key behind, and it expires by itself.
    contents: async () =>
      (await admin.keys('*')).filter((key) => !key.endsWith(':stalled-check')).sort(),
    close: () => Promise.all([queue.close(), mail.close(), admin.quit()]),
  }
}

const ENGINES = [
  { engine: 'Postgres', start: onPostgres, elsewhere: '--schema other' },
  ...(hasRedis ? [{ engine: 'Redis', start: onRedis, elsewhere: '--prefix other' }] : []),
]

describe.each(ENGINES)('on $engine', ({ engine, start, elsewhere }) => {
  let backend = null
  beforeAll(async () => {
    backend = await start()
    await store(backend.inbox, [...MIXED, ['leak', { error: `No route to ${backend.url}` }]])
    await drain(backend.inbox)
  })
  afterAll(() => backend?.server.stop())

  it('lists, shows, replays and discards', async () => {
    const { url, inbox } = backend
    const [leak] = (await run(url, 'list --name billing --event leak --json')).json.items
    expect((await run(url, `show ${leak.id} --name billing`)).out).toContain('No route to')
    const replayed = await run(url, 'replay --name billing --event invoice.paid --yes --json')
    expect(replayed.json).toEqual({ ok: true, count: 2, skipped: 0, refused: [] })
    const discarded = await run(url, `discard gone ${leak.id} --name billing --json`)
    expect(discarded.json).toMatchObject({ ok: false, count: 1, refused: [{ id: 'gone' }] })
    expect(await inbox.counts()).toEqual({ waiting: 2, running: 0, done: 2, failed: 1 })
  })

  it('refuses what is not an inbox, and creates nothing', async () => {
    const { url, contents } = backend
    const before = await contents()
    expect((await run(url, 'list --name biling')).err).toMatch(/no \S+ queue "biling"/)
    expect((await run(url, `list --name billing ${elsewhere}`)).err).toMatch(/has no .* other/)
    const foreign = await run(url, 'discard --name mail --status waiting --yes')
    expect(foreign.err).toContain('is not an inbox')
    expect(await contents()).toEqual(before)
  })

  it('serves the page through a crash of the server', async () => {
    const { url, server, inbox, close } = backend
    await inbox.close().then(close)
    const { origin, token } = await startInboxPage(['--url', url, '--name', 'billing'], project())
    const headers = { authorization: `Bearer ${token}` }
    const summary = async () => (await fetch(`${origin}/api/summary`, { headers })).text()
    expect(await summary()).toContain(`billing in ${engine} at 127.0.0.1`)
    await server.crash()
    expect(await summary()).toMatch(new RegExp(`${engine} at \\S+ failed`))
    await server.start()
    await vi.waitFor(async () => expect(await summary()).toContain('"done":2'), 45_000)
  })
})

it('gives up on a server that is down or silent', async () => {
  const silent = createServer((socket) => socket.on('error', () => {}).resume())
  await new Promise((resolve) => silent.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => void silent.close())
  const reasons = [
    [await freePort(), /ECONNREFUSED/],
    [silent.address().port, /no answer|timeout/],
  ]
  const checks = ['postgres', 'redis'].flatMap((scheme) =>
    reasons.map(async ([port, reason]) => {
      const { code, err } = await run(
        `${scheme}://a:${PASSWORD}@127.0.0.1:${port}`,
        'list --name b',
      )
      expect(err).toContain(`at 127.0.0.1:${port} could not be opened`)
      expect(err).toMatch(reason)
      expect(code).toBe(1)
    }),
  )
  await Promise.all(checks)
})

it.each([
  ['postgres://a:sesame@127.0.0.1:1/b', 'list --name b', 'npm install pg-boss'],
  ['redis://:sesame@127.0.0.1:1', 'list --name b', 'npm install bullmq ioredis'],
  ['redis://:sesame@127.0.0.1:1', 'list', 'needs --name'],
  ['redis://:sesame@127.0.0.1:1', 'list --file a', 'either --file'],
  ['mysql://a:sesame@127.0.0.1:1', 'list --name b', '--url must be'],
  ['postgres://a:1/sesame@127.0.0.1:1', 'list --name b', 'Percent-encode'],
])('explains what is wrong with --url %s and %s', async (url, args, message) => {
  const { code, err } = await run(url, args, {})
  expect(err).toContain(message)
  expect(code).toBe(2)
})
