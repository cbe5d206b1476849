import { OpenBotError } from '../errors'

/** Bounds one run's waits for its plugins. */
export interface Waiter {
  signal: AbortSignal
  /** Rejects with the reason as soon as the run is aborted. Taking too long aborts it. */
  wait<T>(work: T | Promise<T>, label: () => string): Promise<T>
  /** Waits for a clean-up, but not for long after an abort, since a handler may be stuck. */
  linger(work: Promise<unknown>): Promise<void>
}

const GRACE_MS = 250

/** Its timers run only during a wait, so that a run which nobody reads holds no process open. */
export function createWaiter(controller: AbortController, timeoutMs: number): Waiter {
  const { signal } = controller
  const waiting = new Set<(reason: unknown) => void>()
  signal.addEventListener('abort', () => {
    for (const reject of waiting) reject(signal.reason)
  })

  async function wait<T>(work: T | Promise<T>, label: () => string): Promise<T> {
    const late = (): void =>
      controller.abort(new OpenBotError('TIMEOUT', `${label()} was silent for ${timeoutMs} ms`))
    const timer = setTimeout(late, timeoutMs)
    let stop = (_reason: unknown): void => {}
    try {
      return await new Promise<T>((resolve, reject) => {
        stop = reject
        waiting.add(stop)
        if (signal.aborted) reject(signal.reason)
        Promise.resolve(work).then(resolve, reject)
      })
    } finally {
      waiting.delete(stop)
      clearTimeout(timer)
    }
  }

  return {
    signal,
    wait,
    linger: (work) =>
      wait(work, () => "A handler's clean-up").then(
        () => {},
        () =>
          new Promise((resolve) => {
            const timer = setTimeout(resolve, GRACE_MS)
            const done = (): void => resolve(clearTimeout(timer))
            work.then(done, done)
          }),
      ),
  }
}
