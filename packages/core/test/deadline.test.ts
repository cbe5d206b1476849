import { getEventListeners } from 'node:events'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { withDeadline } from '../src/shared/deadline'

const deadline = { ms: 100, late: () => 'late' }
const never = vi.fn((_given) => new Promise(() => {}))

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

it('gives up work that ignores its signal, and aborts that signal', async () => {
  const outcome = withDeadline(deadline, never).catch((reason) => reason)
  await vi.advanceTimersByTimeAsync(100)
  expect([await outcome, never.mock.lastCall[0].signal.reason]).toEqual(['late', 'late'])
})

it("gives up with a parent's reason, and starts nothing after it", async () => {
  const parent = new AbortController()
  const run = (work) => withDeadline({ ...deadline, signal: parent.signal }, work)
  const running = run(never)
  parent.abort('stop')
  await expect(running).rejects.toBe('stop')
  const work = vi.fn()
  await expect(run(work)).rejects.toBe('stop')
  expect(work).not.toHaveBeenCalled()
})

it.each([
  ['returns', () => 1],
  ['rejects', () => Promise.reject(1)],
  [
    'throws',
    () => {
      throw 1
    },
  ],
])('leaves no timer or listener after work that %s', async (_how, work) => {
  const { signal } = new AbortController()
  expect(await withDeadline({ ...deadline, signal }, work).catch((thrown) => thrown)).toBe(1)
  expect([vi.getTimerCount(), getEventListeners(signal, 'abort')]).toEqual([0, []])
})
