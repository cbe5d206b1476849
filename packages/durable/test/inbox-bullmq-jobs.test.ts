// What the BullMQ inbox does beyond the suite that every inbox passes.
import { randomUUID } from 'node:crypto'
import { hasRedis, startRedis } from '@plugwire/servers'
import { Queue, Worker } from 'bullmq'
import Redis from 'ioredis'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { bullmqQueue, bullmqWorker } from '../src/bullmq'
import { proxyTo, receiverOn, useServer } from './support'

const poll = (read) => expect.poll(read, { timeout: 20_000 })
const fail = () => Promise.reject(new Error('database is down'))
const deliveryOf = (deliveryId) => ({ receiver: 'test', event: { event: 'a', deliveryId } })

describe.runIf(hasRedis)('The BullMQ inbox', () => {
  const server = useServer(startRedis)

  function setUp({ options, run, ...queueOptions } = {}) {
    const name = randomUUID()
    const connection = { host: '127.0.0.1', port: server.port }
    const jobs = new Queue(name, { connection, ...queueOptions })
    const inbox = bullmqQueue(jobs, options)
    onTestFinished(() => inbox.close().then(() => jobs.close()))
    const parts = receiverOn({ queue: inbox }, run)
    function startWorker(workerOptions = {}) {
      const worker = bullmqWorker(parts.receiver, { name, connection, ...workerOptions })
      onTestFinished(() => worker.close())
      return worker
    }
    async function loseWorker() {
      const dead = new Worker(name, null, { connection, lockDuration: 100 })
      await dead.getNextJob('its token')
      await dead.close()
    }
    const newest = async () => inbox.get((await inbox.list()).items[0].id)
    const reaches = (counts) => poll(inbox.counts).toMatchObject(counts)
    return { ...parts, jobs, inbox, startWorker, loseWorker, newest, reaches }
  }

  function connect() {
    const client = new Redis(server.port, '127.0.0.1')
    onTestFinished(() => client.disconnect())
    return client
  }

  it.each([true, 1, { age: 0 }])('keeps failed jobs despite removeOnFail: %j', async (remove) => {
    const defaultJobOptions = { attempts: 1, removeOnFail: remove }
    const { jobs, send, startWorker, reaches } = setUp({ defaultJobOptions, run: fail })
    await send('a')
    await jobs.add('a', deliveryOf('stored with the option'))
    await jobs.add('a', deliveryOf('stored with none'), { removeOnFail: undefined })
    startWorker({ removeOnFail: { count: 0 } })
    await reaches({ failed: 3 })
  })

  it('keeps and logs a job that BullMQ fails for stalling', async () => {
    const { jobs, startWorker, loseWorker, reaches, logger, newest } = setUp()
    await jobs.add('a', deliveryOf('a'), { removeOnFail: true })
    await loseWorker()
    startWorker({ maxStalledCount: 0, stalledInterval: 100 })
    await reaches({ failed: 1 })
    await poll(() => logger.error.mock.lastCall?.[1]).toContain('failed for good')
    expect((await newest()).attempts).toMatchObject([{ error: expect.stringContaining('stalled') }])
  })

  it.each([
    [undefined, undefined, { count: 1000, age: 4 * 86_400 }],
    [5, 1500, { count: 5, age: 2 }],
    [true, 1000, { count: 0, age: 1 }],
    [{ age: 99 }, 1000, { age: 99 }],
    [false, 1000, { age: 1 }],
    [false, undefined, false],
  ])('bounds done jobs, given %j and a retention of %j', async (asked, retentionMs, bounds) => {
    const defaultJobOptions = { removeOnComplete: asked }
    const { jobs, send } = setUp({ defaultJobOptions, options: { retentionMs } })
    await send()
    expect((await jobs.getWaiting())[0].opts.removeOnComplete).toEqual(bounds)
  })

  it('removes an old done job from a quiet queue, and no failed one', async () => {
    const run = (e) => e.deliveryId === 'bad' && fail()
    const options = { retentionMs: 500, attempts: 1 }
    const { inbox, receiver, send, reaches } = setUp({ options, run })
    for (const id of ['bad', 'good']) await send(id)
    inbox.work(receiver)
    await reaches({ waiting: 0, running: 0, done: 0, failed: 1 })
  })

  it('reports a lost worker, and keeps the history through replays', async () => {
    const onFailed = vi.fn()
    const options = { attempts: 1, leaseMs: 1000, onFailed }
    const { inbox, receiver, send, loseWorker, newest, handler } = setUp({ options })
    await send()
    await loseWorker()
    inbox.work(receiver)
    const lost = { error: expect.stringContaining('killed') }
    await poll(() => onFailed.mock.calls).toMatchObject([[{ attemptCount: 1, attempts: [lost] }]])
    expect(handler).not.toHaveBeenCalled()

    for (const attemptCount of [2, 3]) {
      expect(await inbox.replay({})).toBe(1)
      await poll(newest).toMatchObject({ status: 'done', attemptCount })
    }
    expect((await newest()).attempts.map(({ error }) => error)).toEqual([
      lost.error,
      undefined,
      undefined,
    ])
  })

  it('keeps the last 50 attempts', async () => {
    const options = { attempts: 53, backoffMs: () => 1 }
    let runs = 0
    const run = () => Promise.reject(new Error(`run ${++runs}`))
    const { inbox, receiver, send, reaches, newest } = setUp({ options, run })
    await send()
    inbox.work(receiver)
    await reaches({ failed: 1 })
    const { attempts, attemptCount } = await newest()
    expect([attemptCount, attempts.length]).toEqual([53, 50])
    expect(attempts[0].error).toMatch(/run 4$/)
  })

  it('has bullmqWorker spend no attempt once its receiver is closed', async () => {
    const { inbox, receiver, send, startWorker, reaches } = setUp({ options: { attempts: 1 } })
    await send()
    await receiver.close()
    const worker = startWorker()
    await poll(() => worker.isPaused()).toBe(true)
    inbox.work(receiverOn({}).receiver)
    await reaches({ done: 1, failed: 0 })
  })

  it("works on a user's client and prefix, and leaves both client and queue open", async () => {
    const { inbox, jobs, receiver, send, reaches } = setUp({ connection: connect(), prefix: '{a}' })
    await send()
    inbox.work(receiver)
    await reaches({ done: 1 })
    await inbox.close()
    expect(await jobs.getCompletedCount()).toBe(1)
    expect(() => inbox.work(receiver)).toThrow('closed')
  })

  it('gives up on a call, and closes, while Redis hangs', async () => {
    const proxy = await proxyTo(server.port)
    const connection = { host: '127.0.0.1', port: proxy.port }
    const { inbox, receiver, send, reaches } = setUp({ connection })
    await send()
    inbox.work(receiver)
    await reaches({ done: 1 })
    proxy.hang()
    await Promise.all([expect(inbox.counts()).rejects.toThrow('no answer'), inbox.close()])
    proxy.resume()
    await reaches({ done: 1 })
  })

  it('pages through many jobs with one scan, and takes a cursor from elsewhere', async () => {
    const { jobs, inbox } = setUp()
    const kinds = [{}, { delay: 3_600_000 }, { priority: 1 }]
    const ids = Array.from({ length: 3300 }, (_, n) => `${n}`)
    const optsOf = (n) => ({ timestamp: Date.now() + n * 1000, ...kinds[n % 3] })
    await jobs.addBulk(ids.map((id, n) => ({ name: 'a', data: deliveryOf(id), opts: optsOf(n) })))
    await jobs.pause()
    const client = connect()

    const pages = [await inbox.list({ limit: 500 })]
    await client.config('RESETSTAT')
    while (pages.at(-1).cursor) {
      pages.push(await inbox.list({ limit: 500, cursor: pages.at(-1).cursor }))
    }
    expect(await client.info('commandstats')).not.toContain('zrevrange')
    expect(pages.flatMap(({ items }) => items.map((item) => item.deliveryId))).toEqual(
      ids.toReversed(),
    )
    expect(await bullmqQueue(jobs).list({ limit: 500, cursor: pages[1].cursor })).toEqual(pages[2])
    expect(await inbox.counts()).toMatchObject({ waiting: 3300 })
  })

  it("takes neither BullMQ's own keys for jobs, nor a payload's field for the id", async () => {
    const { inbox, jobs, send } = setUp()
    await send('a', { deliveryId: 'b' })
    await jobs.add('email', null)
    for (const id of ['meta', 'wait', 'events', '']) {
      expect(await inbox.get(id)).toBeUndefined()
      await expect(inbox.discard(id)).rejects.toThrow('has no delivery')
    }
    expect((await inbox.list({ deliveryId: 'b' })).items).toEqual([])
    expect((await inbox.list()).items).toHaveLength(2)
  })

  it('writes nothing when it is only looked at', async () => {
    const { inbox, jobs } = setUp({ skipMetasUpdate: true })
    await Promise.all([inbox.list(), inbox.counts(), inbox.get('a'), inbox.replay({})])
    expect(await connect().keys(jobs.toKey('*'))).toEqual([])
  })

  it('refuses orderBy, and two kinds of backoff', async () => {
    const { jobs } = setUp()
    expect(() => bullmqQueue(jobs, { orderBy: () => 1 })).toThrow('lets later jobs pass')
    expect(() => bullmqQueue(jobs, { backoff: 1, backoffMs: () => 1 })).toThrow('not both')
    await jobs.waitUntilReady()
  })
})
