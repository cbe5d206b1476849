import { fork } from 'node:child_process'
import { randomUUID } from 'node:crypto'
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { PlugwireError } from '@plugwire/core'
import { startPostgres } from '@plugwire/servers'
import { PgBoss } from 'pg-boss'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { pgBossInbox } from '../src/pg-boss'
import { describeInbox } from './inbox-conformance'
import { receiverOn, useServer } from './support'

const opener = new URL('openers/pg-boss.js', import.meta.url).href
const eventually = (read) => expect.poll(read, { timeout: 40_000, interval: 50 })
const NONE = { waiting: 0, running: 0, done: 0, failed: 0 }
const fail = () => Promise.reject(new Error('database is down'))
const orderBy = (e) => e.data.key

const server = useServer(async () => {
  const postgres = await startPostgres()
  const config = {
    ...postgres.config,
    schema: 'hooks',
    superviseIntervalSeconds: 1,
    monitorIntervalSeconds: 1,
    maintenanceIntervalSeconds: 1,
  }
  const boss = await new PgBoss(config).start()
  const stop = () => boss.stop({ graceful: false }).finally(postgres.stop)
  return { ...postgres, config, boss, stop }
})

function create() {
  const { boss, config } = server
  const name = randomUUID()
  onTestFinished(() => boss.deleteQueue(name))
  return { address: { config, name }, open: (options) => pgBossInbox({ boss, name, ...options }) }
}

function setUp(options = {}, run = undefined) {
  const { address, open } = create()
  const inbox = open({ backoffMs: () => 0, ...options })
  onTestFinished(() => inbox.close())
  const parts = receiverOn({ queue: inbox }, run)
  return {
    ...parts,
    ...address,
    inbox,
    open,
    work: () => inbox.work(parts.receiver),
    reaches: (counts) => eventually(() => inbox.counts()).toEqual({ ...NONE, ...counts }),
    ran: () => parts.handler.mock.calls.map(([event]) => event.deliveryId),
    entryOf: async (deliveryId) => inbox.get((await inbox.list({ deliveryId })).items[0].id),
  }
}

describeInbox('pg-boss', { opener, create, leaseMs: 10_000 })

describe('pgBossInbox', () => {
  it('names what is wrong with its options', () => {
    expect(() => pgBossInbox({ boss: {}, name: 'a' })).toThrow('takes { boss, name }')
    expect(() => pgBossInbox({ boss: server.boss, name: "a'b" })).toThrow("the queue's name")
  })

  it('creates no queue when it is only looked at', async () => {
    const { inbox, name } = setUp()
    expect(await inbox.counts()).toEqual(NONE)
    expect(await inbox.list()).toEqual({ items: [] })
    expect(await inbox.replay({})).toBe(0)
    await expect(inbox.discard(randomUUID())).rejects.toThrow('has no delivery')
    expect(await server.boss.getQueue(name)).toBeNull()
  })

  it('keeps the number of attempts when an inbox with no options replays', async () => {
    const { send, work, open, reaches, ran } = setUp({ attempts: 2 }, fail)
    await send('a')
    work()
    await reaches({ failed: 1 })
    expect(await open().replay({})).toBe(1)
    await reaches({ failed: 1 })
    expect(ran()).toHaveLength(4)
  })

  it("refuses another program's queue", async () => {
    const { send, name, lastError } = setUp()
    await server.boss.createQueue(name)
    expect(await send('a')).toBe('UNAVAILABLE')
    expect(lastError()).toContain('is not an inbox')
  })

  it('fails a job of a later format, and leaves its data as it is', async () => {
    const { send, work, name, reaches } = setUp()
    await send('a')
    const id = await server.boss.send(name, { format: 2 }, { singletonKey: 'later' })
    work()
    await reaches({ done: 1, failed: 1 })
    expect((await server.boss.findJobs(name, { id }))[0].data).toEqual({ format: 2 })
  })

  it('knows a repeat by its former key, and takes any text as a name or a key', async () => {
    const { inbox, reaches } = setUp({ orderBy })
    const text = 'a\0\ud800"\\'
    const event = { event: text, deliveryId: text, data: { key: text + 'x'.repeat(10_000) } }
    const delivery = { format: 1, receiver: 'test', hasHandler: true, tenant: text, event }
    await inbox.send({ ...delivery, key: 'a'.repeat(64) })
    await inbox.send({ ...delivery, key: 'b'.repeat(64), formerKey: 'a'.repeat(64) })
    await reaches({ waiting: 1 })
    expect((await inbox.list({ event: text, deliveryId: text })).items).toMatchObject([
      { event: text, deliveryId: text, tenant: text },
    ])
  })

  it('spends no attempt on a delivery that is being handled elsewhere', async () => {
    const { inbox, send, reaches, entryOf } = setUp({ attempts: 1 })
    await send('a')
    inbox.work({ run: vi.fn().mockRejectedValueOnce(new PlugwireError('IN_PROGRESS', 'busy')) })
    await reaches({ done: 1 })
    expect((await entryOf('a')).attemptCount).toBe(1)
  })

  it('removes done deliveries after retentionMs, and no others', async () => {
    const run = (e) => (e.deliveryId === 'bad' ? fail() : undefined)
    const { send, work, name, reaches, ran } = setUp({ retentionMs: 1, attempts: 1, orderBy }, run)
    await send('good')
    await server.boss.updateQueue(name, { retentionSeconds: 1, deleteAfterSeconds: 1 })
    await send('bad', { key: 1 })
    await send('held', { key: 1 })
    work()
    await reaches({ failed: 1, waiting: 1 })
    await sleep(2500)
    await reaches({ failed: 1, waiting: 1 })
    expect(ran().toSorted()).toEqual(['bad', 'good'])
  })

  it('keeps order across a kill, reports a lost last attempt, and keeps a slow job', async () => {
    const options = { attempts: 2, leaseMs: 10_000 }
    const slow = setUp(options, () => sleep(13_000))
    await slow.send('slow')
    slow.work()

    const onFailed = vi.fn()
    const retried = setUp({ ...options, orderBy })
    const spent = setUp({ ...options, orderBy, attempts: 1, onFailed })
    const kill = async ({ send, config, name, work }) => {
      for (const id of ['poison', 'second', 'third']) await send(id, { key: 1 })
      const argument = JSON.stringify({ opener, address: { config, name }, options })
      const child = fork(new URL('killed-worker.js', import.meta.url), [argument], { execArgv: [] })
      expect(await once(child, 'exit')).toEqual([null, 'SIGKILL'])
      work()
    }
    await Promise.all([retried, spent].map(kill))

    await retried.reaches({ done: 3 })
    expect(retried.ran()).toEqual(['poison', 'second', 'third'])
    const lost = { error: expect.stringContaining('was killed') }
    expect((await retried.entryOf('poison')).attempts).toMatchObject([lost, {}])
    await spent.reaches({ failed: 1, waiting: 2 })
    await eventually(() => onFailed.mock.calls).toMatchObject([[{ attempts: [lost] }]])
    await slow.reaches({ done: 1 })
    expect((await slow.entryOf('slow')).attemptCount).toBe(1)
  })

  it('runs the deliveries of a lost worker one at a time', async () => {
    const log = []
    const run = async () => log.push('start') && log.push(await sleep(30, 'end'))
    const { send, work, name, reaches } = setUp({}, run)
    await Promise.all([send(), send()])
    for (const { id, data } of await server.boss.findJobs(name)) {
      await server.boss.update(name, { ...data, runningSince: Date.now() }, { id })
    }
    work()
    await reaches({ done: 2 })
    expect(log).toEqual(['start', 'end', 'start', 'end'])
  })

  it('works and replays a backlog in order, with no wait between jobs', async () => {
    const { inbox, send, work, reaches, ran } = setUp({ orderBy })
    const numbers = Array.from({ length: 130 }, (_, n) => n)
    const keys = [...'abcd']
    for (const n of numbers) await Promise.all(keys.map((key) => send(`${key}${n}`, { key })))
    work()
    await reaches({ done: 520 })
    expect(await inbox.replay({})).toBe(520)
    await reaches({ done: 520 })
    for (const key of keys) {
      const expected = [...numbers, ...numbers].map((n) => `${key}${n}`)
      expect(ran().filter((id) => id[0] === key)).toEqual(expected)
    }
  })

  it('answers 503 while Postgres is down, and recovers by itself', async () => {
    const { send, work, reaches, ran, handler, logger } = setUp()
    handler.mockImplementationOnce(() => server.crash())
    expect(await send('before')).toBe(200)
    work()
    await eventually(() => logger.error.mock.lastCall?.[1]).toContain('keeps trying')
    expect(await send('during')).toBe('UNAVAILABLE')
    await handler.mock.results[0].value
    await server.start()
    await eventually(() => send('during')).toBe(200)
    await reaches({ done: 2 })
    expect(ran()).toEqual(['before', 'during'])
  })
})
