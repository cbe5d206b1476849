import { afterEach, expect, it, vi } from 'vitest'
import { withRetry } from '../src'
import { listen } from './support'

afterEach(() => vi.useRealTimers())

const answer = (status, retryAfter) =>
  new Response(null, { status, headers: retryAfter ? { 'Retry-After': retryAfter } : {} })

/** Fails every try with the same error, and gives the waits in between. */
async function waitsAfter(error, options) {
  vi.useFakeTimers({ now: Date.UTC(2026, 0, 1) })
  const times = []
  const fail = () => {
    times.push(Date.now())
    throw error
  }
  const result = withRetry(fail, options).catch((thrown) => thrown)
  await vi.runAllTimersAsync()
  expect(await result).toBe(error)
  return times.slice(1).map((time, index) => time - times[index])
}

it('doubles the wait, adds up to 500 ms and caps it', async () => {
  const waits = await waitsAfter(answer(503), { maxAttempts: 6 })
  for (const [index, base] of [1000, 2000, 4000, 8000].entries()) {
    expect(waits[index]).toBeGreaterThanOrEqual(base)
    expect(waits[index]).toBeLessThanOrEqual(base + 500)
  }
  expect(waits.slice(4)).toEqual([10_000])
})

it.each([
  [answer(429, '30'), 30_000],
  [answer(503, 'Thu, 01 Jan 2026 00:00:07 GMT'), 7000],
  [answer(429, 'Wed, 31 Dec 2025 00:00:00 GMT'), 0],
  [answer(429, '86400'), 60_000],
  [answer(429, '-5'), 9],
  [answer(429, 'soon'), 9],
  [{ response: { status: 429, headers: { 'retry-after': '2' } } }, 2000],
])('honours Retry-After %#', async (error, wait) => {
  expect(await waitsAfter(error, { maxAttempts: 2, maxDelayMs: 9 })).toEqual([wait])
})

it.each([
  [answer(500), 3],
  [new Error('upstream is down'), 3],
  [new DOMException('slow', 'TimeoutError'), 3],
  [answer(400), 0],
  [Object.assign(new Error('denied'), { statusCode: 403 }), 0],
  [new TypeError("Cannot read properties of undefined (reading 'network')"), 0],
  [new ReferenceError('x is not defined'), 0],
  [new SyntaxError('Unexpected token'), 0],
  [new DOMException('stop', 'AbortError'), 0],
])('repeats %s %i times', async (error, retries) => {
  expect(await waitsAfter(error)).toHaveLength(retries)
})

it('stops on abort, before a try or during a wait', async () => {
  vi.useFakeTimers()
  const call = vi.fn().mockRejectedValue(answer(500))
  await expect(withRetry(call, { signal: AbortSignal.abort('early') })).rejects.toBe('early')
  const controller = new AbortController()
  const result = withRetry(call, { signal: controller.signal }).catch((thrown) => thrown)
  await vi.advanceTimersByTimeAsync(10)
  controller.abort('late')
  expect(await result).toBe('late')
  expect(call).toHaveBeenCalledOnce()
  expect(vi.getTimerCount()).toBe(0)
})

it('refuses a count that would never call the function', async () => {
  await expect(withRetry(() => 1, { maxAttempts: 0 })).rejects.toThrow('maxAttempts')
})

it('repeats a real network failure, with the same idempotency key', async () => {
  const keys = []
  const url = await listen((request, response) => {
    if (keys.push(request.headers['idempotency-key']) < 3) response.destroy()
    else response.end('done')
  })
  const onRetry = vi.fn()
  const call = async ({ idempotencyKey }) =>
    (await fetch(url, { headers: { 'idempotency-key': idempotencyKey } })).text()
  expect(await withRetry(call, { idempotencyKey: 'd-1', maxDelayMs: 1, onRetry })).toBe('done')
  expect(keys).toEqual(['d-1', 'd-1', 'd-1'])
  expect(onRetry.mock.calls).toEqual([1, 2].map((n) => [n, 1, expect.any(TypeError)]))
})
