import { PlugwireError } from '@plugwire/core'
import { type Assertion, assertionOf } from '~shared/assertion'

/** The times that every store takes. */
export interface StoreOptions {
  /** How long a claim outlives its process. Default 15 s. */
  leaseMs?: number | undefined
  /** How long a handled id is remembered. Default 4 days. */
  retentionMs?: number | undefined
}

/** {@link StoreOptions}, checked and in whole milliseconds. */
export interface Times {
  leaseMs: number
  retentionMs: number
}

/** How long the receiver waits for a store, and so how long a store's own waits may be. */
export const WAIT_MS = 4000

const DAY_MS = 86_400_000

/** Refuses a wrong call. The message should show the right one. */
export const expectArgument: Assertion<[message: string]> = /* @__PURE__ */ assertionOf(
  (message) => new PlugwireError('INVALID_ARGUMENT', message),
)

/** Gives the times with their defaults. Throws on one that could never work. */
export function resolveTimes({ leaseMs = 15_000, retentionMs = 4 * DAY_MS }: StoreOptions): Times {
  // Timers take 24 days at most, and Postgres's dates have an end too.
  return {
    leaseMs: duration('leaseMs', leaseMs, 24),
    retentionMs: duration('retentionMs', retentionMs, 36_500),
  }
}

/** Checks a time, and rounds it up to whole milliseconds. */
export function duration(name: string, ms: unknown, maxDays: number): number {
  expectArgument(
    typeof ms === 'number' && ms > 0 && ms <= maxDays * DAY_MS,
    `${name} must be a number of milliseconds, above 0 and at most ${maxDays} days`,
  )
  return Math.ceil(ms)
}
