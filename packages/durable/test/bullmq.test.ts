import { randomUUID } from 'node:crypto'
import { memoryStore } from '@plugwire/core'
import { mushi } from '@plugwire/core/senders'
import { hasRedis, startRedis } from '@plugwire/servers'
import { Queue, UnrecoverableError, Worker } from 'bullmq'
import { describe, expect, it, onTestFinished } from 'vitest'
import { bullmqQueue, bullmqWorker } from '../src/bullmq'
import { deferred, proxyTo, receiverOn, useServer } from './support'

const poll = (read) => expect.poll(read, { timeout: 20_000 })

describe.runIf(hasRedis)('BullMQ', () => {
  const server = useServer(startRedis)

  function setUp({ defaultJobOptions, queueOptions, port = server.port, ...options } = {}) {
    const name = randomUUID()
    const connection = { host: '127.0.0.1', port }
    const jobs = new Queue(name, { connection, defaultJobOptions })
    const queue = bullmqQueue(jobs, queueOptions)
    const receiver = receiverOn({ queue, ...options })
    onTestFinished(() => jobs.close())
    function work(times) {
      const worker = bullmqWorker(receiver.receiver, { name, connection, ...times }).on(
        'error',
        () => {},
      )
      onTestFinished(() => worker.close())
      return worker
    }
    return { name, connection, jobs, queue, work, ...receiver }
  }

  it('answers before any worker runs, and makes one job of many copies', async () => {
    const { send, jobs, work, handler } = setUp()
    const ids = ['1', 'a:b', '💥', 'x'.repeat(5000)]
    const answers = await Promise.all([...ids, ...ids].map((id) => send(id, { text: 'Größe' })))
    expect([answers, await jobs.getWaitingCount()]).toEqual([Array(8).fill(200), 4])

    work()
    work()
    await poll(() => jobs.getCompletedCount()).toBe(4)
    expect(handler.mock.calls.map(([event]) => event.deliveryId).sort()).toEqual(ids.sort())
    const [event, { context }] = handler.mock.lastCall
    expect([event.data, context.name]).toEqual([{ text: 'Größe' }, 'a'])
  })

  it('makes no job of a copy whose job is gone, until the retention ends', async () => {
    const { send, jobs, work } = setUp({
      defaultJobOptions: { removeOnComplete: true },
      queueOptions: { retentionMs: 4000 },
    })
    const worker = work()
    const completed = new Promise((resolve) => worker.on('completed', resolve))
    await send('a')
    await completed
    await jobs.pause()
    const sendAndCount = () => send('a').then(() => jobs.count())
    expect(await sendAndCount()).toBe(0)
    await poll(sendAndCount).toBe(1)
  })

  it('makes a job of each delivery that has no id', async () => {
    const { send, jobs } = setUp({ sender: { ...mushi, readEvent: ({ event }) => ({ event }) } })
    await send('a')
    await send('a')
    expect(await jobs.count()).toBe(2)
  })

  it('retries with backoff, keeps what fails, and replays it with all its attempts', async () => {
    const { send, jobs, queue, work, handler } = setUp({
      queueOptions: { attempts: 3, backoff: 20 },
    })
    for (let n = 0; n < 5; n++) handler.mockRejectedValueOnce(new Error('The API is down'))
    work()
    await send('a')
    await poll(queue.listFailed).toMatchObject([
      {
        delivery: { event: { deliveryId: 'a' } },
        reason: 'HANDLER_ERROR: The handler threw: The API is down',
        attempts: 3,
        failedAt: expect.any(Date),
      },
    ])
    expect(await queue.listFailed({ offset: 1 })).toEqual([])

    const [{ id }] = await queue.listFailed()
    await queue.replay(id)
    await poll(() => jobs.getCompletedCount()).toBe(1)
    expect(handler).toHaveBeenCalledTimes(6)
    await expect(queue.replay('gone')).rejects.toThrow('has no delivery')
  })

  it('has twelve attempts by default, but stops at an UnrecoverableError', async () => {
    const { send, jobs, queue, work, handler } = setUp()
    handler.mockRejectedValue(new UnrecoverableError('No such account'))
    work()
    await send()
    await poll(queue.listFailed).toMatchObject([{ attempts: 1 }])
    const [{ opts }] = await jobs.getFailed()
    expect(opts).toMatchObject({ attempts: 12, backoff: { type: 'exponential', delay: 1000 } })
  })

  it('runs a job of format 1, and keeps one that is not a delivery', async () => {
    const { jobs, queue, work, handler } = setUp()
    const event = { event: 'a', deliveryId: '1', data: { n: 1 }, body: {} }
    await jobs.add('a', {
      format: 1,
      receiver: 'test',
      key: 'k',
      hasHandler: true,
      tenant: 'acme',
      event,
    })
    await jobs.add('email', { to: 'someone' })
    work()
    await poll(queue.listFailed).toMatchObject([{ delivery: { to: 'someone' } }])
    await poll(() => handler.mock.calls).toMatchObject([[event, { tenant: 'acme' }]])
  })

  it('lets a running handler finish when the worker closes', async () => {
    const { send, jobs, work, handler } = setUp()
    const gate = deferred()
    handler.mockReturnValue(gate.promise)
    const worker = work()
    await send()
    await poll(() => handler.mock.calls).toHaveLength(1)
    const closing = worker.close()
    gate.resolve()
    await closing
    expect(await jobs.getCompletedCount()).toBe(1)
  })

  it('answers 503 while Redis is down, and loses nothing that it took before', async () => {
    const { send, work, handler } = setUp()
    expect(await send('before')).toBe(200)
    await server.crash()
    expect(await send('during')).toBe('UNAVAILABLE')
    await server.start()
    await poll(() => send('during')).toBe(200)
    work()
    await poll(() => handler.mock.calls.map(([e]) => e.deliveryId)).toEqual(['before', 'during'])
  })

  it('replaces a connection that has gone silent', async () => {
    const proxy = await proxyTo(server.port)
    const { send, jobs } = setUp({ port: proxy.port })
    expect(await send('before')).toBe(200)
    proxy.abandon()
    expect(await send('during')).toBe('UNAVAILABLE')
    await poll(() => send('during')).toBe(200)
    expect(await jobs.count()).toBe(2)
  })

  it('spends no attempt on waiting for a lease that was left behind', async () => {
    const store = memoryStore({ leaseMs: 3000 })
    const { send, jobs, work } = setUp({ store, queueOptions: { attempts: 1 } })
    store.claim('["test",null,"a"]', 'a')
    work()
    await send('a')
    await poll(() => jobs.getCompletedCount()).toBe(1)
  })

  it("takes over a dead worker's job, though its times have fractions", async () => {
    const { name, connection, send, jobs, work, handler } = setUp()
    await send()
    const dead = new Worker(name, null, { connection, lockDuration: 100 })
    await dead.getNextJob('its token')
    await dead.close()
    expect(await jobs.getActiveCount()).toBe(1)

    work({ lockDuration: 10_000 / 3, stalledInterval: 1000 / 3 })
    await poll(() => jobs.getCompletedCount()).toBe(1)
    expect(handler).toHaveBeenCalledTimes(1)
  })

  it('names the right call for a wrong one', async () => {
    const { receiver, jobs, queue } = setUp()
    expect(() => bullmqQueue('name')).toThrow('a Queue from bullmq')
    expect(() => bullmqQueue(jobs, { attempts: 0 })).toThrow('attempts')
    expect(() => bullmqWorker({}, {})).toThrow('createReceiver')
    expect(() => bullmqWorker(receiver, { name: 'a' })).toThrow('{ name, connection }')
    await expect(queue.listFailed({ limit: 0 })).rejects.toThrow('limit')
    await jobs.waitUntilReady()
  })
})
