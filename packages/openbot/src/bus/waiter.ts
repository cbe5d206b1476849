import { setMaxListeners } from 'node:events'
import { withDeadline } from '~shared/deadline'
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

const ignore = (): void => {}

/** Its timers run only during a wait, so that a run which nobody reads holds no process open. */
export function createWaiter(controller: AbortController, timeoutMs: number): Waiter {
  const { signal } = controller
  // Each nested run waits on the signal, and Node would warn of a leak at the eleventh.
  setMaxListeners(Number.POSITIVE_INFINITY, signal)

  function wait<T>(work: T | Promise<T>, label: () => string): Promise<T> {
    // The work has already begun. If the run is over, its failure must not end the process.
    if (signal.aborted) Promise.resolve(work).catch(ignore)
    function late(): unknown {
      controller.abort(new OpenBotError('TIMEOUT', `${label()} was silent for ${timeoutMs} ms`))
      return signal.reason
    }
    return withDeadline<T>({ ms: timeoutMs, late, signal }, () => work)
  }

  return {
    signal,
    wait,
    linger: (work) =>
      wait(work, () => "A handler's clean-up")
        .catch(() => withDeadline({ ms: GRACE_MS, late: ignore }, () => work))
        .then(ignore, ignore),
  }
}
