// Ways in which a handler can return without having done its work.
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { createReceiver, memoryStore, reply } from '../src'
import { mushi } from '../src/senders'
import { deferred, failure, mushiBody, mushiRequest, OK, SECRET, setUp } from './support'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

const wait = (ms) => vi.advanceTimersByTimeAsync(ms)
const FAILED = failure(500, 'HANDLER_ERROR')

function withSpiedStore(options, run) {
  const store = memoryStore()
  const steps = { complete: vi.spyOn(store, 'complete'), release: vi.spyOn(store, 'release') }
  return { ...setUp({ name: 'hook', store, ...options }, run), ...steps }
}

async function queuedDelivery() {
  const sent = []
  await setUp({ name: 'hook', queue: { send: (one) => sent.push(one) } }).receiver(mushiRequest())
  return sent[0]
}

describe('a handler that returns after its time-out', () => {
  const WAYS = {
    'listens to its signal': (_e, { signal }) =>
      new Promise((resolve) => signal.addEventListener('abort', resolve)),
    'first reads its signal afterwards': async (_e, tools) => {
      await new Promise((resolve) => setTimeout(resolve, 1500))
      return tools.signal.aborted
    },
    'passed on a copy of its tools': async (_e, tools) => {
      const copy = { ...tools }
      await new Promise((resolve) => setTimeout(resolve, 1500))
      return copy.signal.aborted
    },
  }

  it.each(Object.entries(WAYS))('has failed if it %s', async (_way, run) => {
    const { receiver, handler, complete, release } = withSpiedStore({ timeoutMs: 1000 })
    handler.mockImplementationOnce(run)
    const first = receiver(mushiRequest())
    await wait(2000)
    expect(await first).toEqual(FAILED)
    expect([complete.mock.calls.length, release.mock.calls.length]).toEqual([0, 1])
    expect(await receiver(mushiRequest())).toEqual(OK)
    expect(handler).toHaveBeenCalledTimes(2)
  })

  it('fails its queued job, whose next attempt runs', async () => {
    const delivery = await queuedDelivery()
    const { receiver, handler } = withSpiedStore({ timeoutMs: 1000 })
    handler.mockImplementationOnce(WAYS['listens to its signal'])
    const first = expect(receiver.run(delivery)).rejects.toThrow('timeoutMs')
    await wait(1000)
    await first
    await receiver.run(delivery)
    expect(handler).toHaveBeenCalledTimes(2)
  })
})

describe('a returned Response', () => {
  it.each([301, 404, 500])('fails the handler if its status is %i', async (status) => {
    const { receiver, complete, logger } = withSpiedStore({}, () => new Response('', { status }))
    expect(await receiver(mushiRequest())).toEqual(FAILED)
    expect(logger.error.mock.calls[0][0].err.message).toContain(`status ${status}`)
    await expect(receiver.run(await queuedDelivery())).rejects.toThrow('handler')
    expect(complete).not.toHaveBeenCalled()
  })

  it('fails the handler from inside a list too', async () => {
    const { receiver } = setUp({}, () => [new Response(), new Response('', { status: 500 })])
    expect(await receiver(mushiRequest())).toEqual(FAILED)
  })

  it('is not passed on to the sender if it is 2xx', async () => {
    const { receiver } = setUp({}, () => new Response('a third party', { status: 201 }))
    expect(await receiver(mushiRequest())).toEqual(OK)
  })

  it("fails the queue's send too", async () => {
    const queue = { send: async () => new Response('', { status: 429 }) }
    const { receiver } = setUp({ name: 'hook', queue })
    expect(await receiver(mushiRequest())).toEqual(failure(503, 'UNAVAILABLE'))
  })
})

describe('on', () => {
  const make = (on) => createReceiver({ sender: mushi, secret: SECRET, on })

  it('may be an instance, whose inherited methods get their this', async () => {
    class Base {
      seen = []
      'test.delivery'(e) {
        this.seen.push(e.deliveryId)
      }
    }
    const on = new (class extends Base {})()
    await make(on)(mushiRequest())
    expect(on.seen).toEqual(['d-1'])
  })

  it('may be a Map', async () => {
    const handler = vi.fn()
    await make(new Map([['test.delivery', handler]]))(mushiRequest())
    expect(handler).toHaveBeenCalledOnce()
  })

  it.each([
    [Promise.resolve({}), 'not a promise'],
    [[() => {}], 'on is required'],
    [new Set(), 'on is required'],
    [() => {}, 'on is required'],
    [new Map([[/a/, () => {}]]), 'under a string'],
    [{ *a() {} }, 'no generator'],
    [{ async *a() {} }, 'no generator'],
  ])('is refused in a form that would never run (%#)', (on, message) => {
    expect(() => make(on)).toThrow(message)
  })

  it('fails a handler that gives back a generator, which nothing would run', async () => {
    async function* work() {}
    expect(await setUp({}, () => work()).receiver(mushiRequest())).toEqual(FAILED)
  })
})

describe('a reply that could not be sent', () => {
  const circle = {}
  circle.self = circle

  it.each([
    ['a promise', () => reply(Promise.reject(new Error('unheard')))],
    ['a nested promise', () => reply({ text: Promise.resolve('a') })],
    ['bytes', () => reply(new Uint8Array(2))],
    ['a buffer', () => reply(new ArrayBuffer(2))],
    ['a Blob', () => reply(new Blob(['a']))],
    ['a Map', () => reply(new Map([['a', 1]]))],
    ['a BigInt', () => reply({ id: 1n })],
    ['a circle', () => reply(circle)],
    ['a control character', () => reply('a', { headers: { 'x-a': 'b\u0001' } })],
    ['an emoji in a header', () => reply('a', { headers: { 'x-a': '💥' } })],
    ['a status in place of options', () => reply('a', 500)],
    ['statusCode', () => reply('a', { statusCode: 500 })],
    ['a later change', () => Object.assign(reply('a'), { headers: { 'x a': 'b' } })],
  ])('fails before the delivery is marked done: %s', async (_what, run) => {
    const { receiver, complete } = withSpiedStore({}, run)
    expect(await receiver(mushiRequest())).toEqual(FAILED)
    expect(complete).not.toHaveBeenCalled()
  })
})

it('fails a handler that gives waitUntil a function, which nothing would call', async () => {
  const { receiver } = setUp({}, (_e, { waitUntil }) => waitUntil(async () => {}))
  expect(await receiver(mushiRequest())).toEqual(FAILED)
})

describe('close', () => {
  async function closing(receiver) {
    const state = { isClosed: false }
    await wait(0)
    receiver.close().then(() => Object.assign(state, { isClosed: true }))
    await wait(10)
    return state
  }

  it('refuses new deliveries, and waits for the one that is running', async () => {
    const gate = deferred()
    const { receiver, handler } = setUp({}, () => gate.promise)
    const first = receiver(mushiRequest())
    const state = await closing(receiver)

    const second = mushiRequest(mushiBody({ deliveryId: 'd-2' }))
    expect(await receiver(second)).toEqual(failure(503, 'UNAVAILABLE'))
    expect(receiver.precheck(second.headers).status).toBe(503)
    await expect(receiver.run(await queuedDelivery())).rejects.toThrow('closed')
    expect(state.isClosed).toBe(false)

    gate.resolve()
    await wait(10)
    expect([await first, state.isClosed, handler.mock.calls.length]).toEqual([OK, true, 1])
  })

  it.each([
    ['a handler', () => new Promise(() => {})],
    ['waitUntil', (_e, { waitUntil }) => waitUntil(new Promise(() => {}))],
  ])('waits for %s no longer than timeoutMs', async (_what, run) => {
    const { receiver } = setUp({ timeoutMs: 1000 }, run)
    receiver(mushiRequest())
    const state = await closing(receiver)
    await wait(900)
    expect(state.isClosed).toBe(false)
    await wait(200)
    expect(state.isClosed).toBe(true)
  })

  it('resolves at once with nothing running, however often it is called', async () => {
    const { receiver } = setUp()
    expect(await Promise.all([receiver.close(), receiver.close()])).toHaveLength(2)
  })
})
