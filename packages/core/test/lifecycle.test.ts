import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest'
import { memoryStore } from '../src'
import { deferred, failure, mushiBody, mushiRequest, OK, setUp } from './support'

beforeEach(() => vi.useFakeTimers())
afterEach(() => vi.useRealTimers())

const wait = (ms) => vi.advanceTimersByTimeAsync(ms)
const never = () => new Promise(() => {})
const broken = () => Promise.reject(new Error('connection lost'))
const withStore = (overrides, run) =>
  setUp({ name: 'hook', store: { ...memoryStore(), ...overrides } }, run)

describe('a slow handler', () => {
  const start = (options) => {
    const gate = deferred()
    const parts = setUp(options)
    parts.handler.mockImplementationOnce(() => gate.promise)
    return { ...parts, gate, first: parts.receiver(mushiRequest()) }
  }

  it('keeps its claim past the length of one lease', async () => {
    const { receiver, gate, first } = start()
    await wait(24_000)
    expect(await receiver(mushiRequest())).toEqual(failure(503, 'IN_PROGRESS'))
    gate.resolve()
    expect(await first).toEqual(OK)
    expect(vi.getTimerCount()).toBe(0)
  })

  it('is aborted at the time-out, and holds its claim until the lease ends', async () => {
    const { receiver, handler, first } = start({ timeoutMs: 1000 })
    await wait(1000)
    expect(await first).toEqual(failure(500, 'HANDLER_ERROR'))
    expect(handler.mock.calls[0][1].signal.aborted).toBe(true)
    expect(await receiver(mushiRequest())).toEqual(failure(503, 'IN_PROGRESS'))
    await wait(15_000)
    expect(await receiver(mushiRequest())).toEqual(OK)
    expect(handler).toHaveBeenCalledTimes(2)
  })

  it('completes the id when it succeeds late', async () => {
    const { receiver, handler, gate, outcomes } = start()
    await wait(60_000)
    gate.resolve()
    await wait(0)
    expect(await receiver(mushiRequest())).toEqual(OK)
    expect(handler).toHaveBeenCalledOnce()
    expect(outcomes.map((one) => one.outcome)).toEqual(['failed', 'duplicate'])
  })

  it('frees the id and logs when it fails late', async () => {
    const { receiver, handler, gate, logger } = start({ timeoutMs: 1000 })
    await wait(1000)
    const err = new Error('late')
    gate.reject(err)
    await wait(0)
    expect(logger.error.mock.calls.at(-1)[0].err).toBe(err)
    expect(await receiver(mushiRequest())).toEqual(OK)
    expect(handler).toHaveBeenCalledTimes(2)
  })

  it("cannot release its successor's claim", async () => {
    const { receiver, handler, gate } = start({ timeoutMs: 1000 })
    await wait(17_000)
    handler.mockImplementationOnce(never)
    receiver(mushiRequest())
    await wait(0)
    gate.reject(new Error('late'))
    await wait(0)
    expect(await receiver(mushiRequest())).toEqual(failure(503, 'IN_PROGRESS'))
  })

  it("gets one warning when it outlasts the sender's deadline", async () => {
    const { receiver, logger } = setUp({}, (e) => new Promise((done) => setTimeout(done, e.data)))
    const warnings = []
    for (const [deliveryId, data] of Object.entries({ a: 7999, b: 8001, c: 9000 })) {
      const answer = receiver(mushiRequest(mushiBody({ deliveryId, data })))
      await wait(data)
      expect(await answer).toEqual(OK)
      warnings.push(logger.warn.mock.calls.length)
    }
    expect(warnings).toEqual([0, 1, 1])
    expect(logger.warn).toHaveBeenCalledWith(
      expect.objectContaining({ deliveryId: 'b', durationMs: 8001 }),
      expect.stringContaining("mushi's deadline of 8000 ms"),
    )
  })
})

describe('a failing store', () => {
  it.each([broken, never])('gives 503 within 5 s when claim is %o', async (claim) => {
    const { receiver, handler } = withStore({ claim })
    const answer = receiver(mushiRequest())
    await wait(4999)
    expect(await answer).toEqual(failure(503, 'UNAVAILABLE'))
    expect(handler).not.toHaveBeenCalled()
  })

  it('gets back a claim that it grants too late', async () => {
    const gate = deferred()
    const release = vi.fn()
    withStore({ claim: () => gate.promise, release }).receiver(mushiRequest())
    await wait(5000)
    const claim = { owner: 'late', leaseMs: 15_000 }
    gate.resolve(claim)
    await wait(0)
    expect(release).toHaveBeenCalledWith('["hook",null,"d-1"]', claim)
  })

  it.each([broken, never])('gives 200 and logs when complete is %o', async (complete) => {
    const { receiver, logger } = withStore({ complete })
    const answer = receiver(mushiRequest())
    await wait(4999)
    expect(await answer).toEqual(OK)
    expect(logger.error.mock.calls[0][1]).toContain("store's complete")
  })

  it('gives 503 when the failure was a commit, and hands over the extras', async () => {
    const claim = () => ({ owner: '1', leaseMs: 15_000, transactional: true, extras: { tx: 7 } })
    const { receiver, handler } = withStore({ claim, complete: broken })
    expect(await receiver(mushiRequest())).toEqual(failure(503, 'UNAVAILABLE'))
    expect(handler.mock.calls[0][1].tx).toBe(7)
  })

  it("reports the handler's own failure when renew and release fail too", async () => {
    const slowFailure = () => new Promise((_, reject) => setTimeout(reject, 6000))
    const { receiver, logger } = withStore({ renew: broken, release: broken }, slowFailure)
    const answer = receiver(mushiRequest())
    await wait(6000)
    expect(await answer).toEqual(failure(500, 'HANDLER_ERROR'))
    expect(logger.error).toHaveBeenCalledTimes(3)
  })

  it('may come from the context, and gives 503 when that throws', async () => {
    const { receiver } = setUp({ name: 'hook', store: (context) => context.store })
    expect(await receiver({ ...mushiRequest(), context: { store: memoryStore() } })).toEqual(OK)
    expect(await receiver(mushiRequest())).toEqual(failure(503, 'UNAVAILABLE'))
  })
})

it('stops waiting for a secret function', async () => {
  const answer = setUp({ secret: never }).receiver(mushiRequest())
  await wait(4000)
  expect(await answer).toEqual(failure(500, 'MISSING_SECRET'))
})
