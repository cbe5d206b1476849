import { expectArgument } from '../errors'
import { type Awaitable, MAX_TIMER_MS } from '../values'
import { isRetryable, retryAfterMs } from './classify'

/** The options of {@link withRetry}. */
export interface RetryOptions {
  /** Counts the first try. Default 4. */
  maxAttempts?: number | undefined
  /** The first wait, which doubles each time and gets up to 500 ms of jitter. Default 1,000. */
  baseDelayMs?: number | undefined
  /** Caps that back-off. Default 10,000. */
  maxDelayMs?: number | undefined
  /** Caps a wait that `Retry-After` asks for. Default 60,000. */
  maxRetryAfterMs?: number | undefined
  /** Handed to the function on every try, for it to send on. */
  idempotencyKey?: string | undefined
  /** Ends the wait and the retries, with the signal's reason. */
  signal?: AbortSignal | undefined
  /** Called before each wait, with the number of the try that failed. */
  onRetry?: ((attempt: number, delayMs: number, error: unknown) => void) | undefined
}

/** What {@link withRetry} hands to its function. */
export interface RetryAttempt {
  /** Starts at 1. */
  attempt: number
  idempotencyKey: string | undefined
  signal: AbortSignal | undefined
}

const JITTER_MS = 500

/**
 * Calls a function again after a 429, a 5xx or a network error, and rejects with the last failure.
 * It stops at once on any other status, on abort, and on bugs such as a `ReferenceError`.
 *
 * @example
 * await withRetry(async ({ signal }) => {
 *   const response = await fetch(url, { signal })
 *   if (!response.ok) throw response
 * }, { signal })
 */
export async function withRetry<T>(
  call: (attempt: RetryAttempt) => Awaitable<T>,
  {
    maxAttempts = 4,
    baseDelayMs = 1000,
    maxDelayMs = 10_000,
    maxRetryAfterMs = 60_000,
    idempotencyKey,
    signal,
    onRetry,
  }: RetryOptions = {},
): Promise<T> {
  expectArgument(maxAttempts >= 1, 'maxAttempts must be 1 or more')
  expectArgument(
    baseDelayMs >= 0 && maxDelayMs >= 0 && maxRetryAfterMs >= 0,
    'baseDelayMs, maxDelayMs and maxRetryAfterMs must be 0 or more',
  )
  for (let attempt = 1, backOffMs = baseDelayMs; ; attempt++, backOffMs *= 2) {
    signal?.throwIfAborted()
    try {
      return await call({ attempt, idempotencyKey, signal })
    } catch (error) {
      signal?.throwIfAborted()
      if (attempt >= maxAttempts || !isRetryable(error)) throw error

      const askedMs = retryAfterMs(error)
      const delayMs =
        askedMs === undefined
          ? Math.min(backOffMs + Math.round(Math.random() * JITTER_MS), maxDelayMs)
          : Math.min(askedMs, maxRetryAfterMs)
      onRetry?.(attempt, delayMs, error)
      // An unread body keeps its connection out of the pool.
      if (error instanceof Response) error.body?.cancel().catch(() => {})
      await sleep(delayMs, signal)
    }
  }
}

/** Resolves after the delay, or early on abort. */
function sleep(delayMs: number, signal: AbortSignal | undefined): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      clearTimeout(timer)
      signal?.removeEventListener('abort', wake)
      resolve()
    }
    const timer = setTimeout(wake, signal?.aborted ? 0 : Math.min(delayMs, MAX_TIMER_MS))
    signal?.addEventListener('abort', wake)
  })
}
