import type { Api } from './api'
import type { ValetError } from './errors'
import { backoff, MAX_DELAY_MS, sleep } from './timing'

/** Where an error came from. `server` is Valet's own `error` event. */
export type Phase = 'auth' | 'stream' | 'reconcile' | 'server'

/** How many attempts in a row must fail before the handlers are told. */
export const FAILURES_TO_REPORT = 3

/** What the parts of a convo share while it listens. */
export interface Link {
  api: Api
  /** The convo's route. */
  path: string
  /** Aborts when the convo pauses or closes. */
  signal: AbortSignal
  /** Tells the handlers of a problem that the client will keep working on. */
  report(error: ValetError, phase: Phase): void
  /** Tells the handlers, and closes the convo. */
  fail(error: ValetError, phase: Phase): void
}

/** Waits out failure number `n` in a row, and for as long as a 429 asks, up to 30 s. */
export const waitToRetry = (n: number, signal: AbortSignal, error?: ValetError): Promise<void> =>
  sleep(Math.max(backoff(n), Math.min(error?.retryAfterMs ?? 0, MAX_DELAY_MS)), signal)
