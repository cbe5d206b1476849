import type { ProofInput, ProofResult } from '@plugwire/core'

/** Applies the replay window early, so that a stale request costs no fetch. */
export function refuseUntimely(
  signedAt: number,
  { now, toleranceSeconds }: ProofInput,
): ProofResult | undefined {
  if (!Number.isFinite(signedAt)) return { valid: false, reason: 'invalid_timestamp' }
  if (Math.abs(now - signedAt) / 1000 <= toleranceSeconds) return undefined
  return { valid: false, reason: 'replay_window_exceeded', signedAt }
}

const ISO_TIME = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d{1,9})?(Z|[+-]\d\d:\d\d)$/

/** Gives an ISO 8601 time in milliseconds, or NaN. `Date.parse` alone takes almost any text. */
export const parseIsoTime = (text: unknown): number =>
  typeof text === 'string' && ISO_TIME.test(text) ? Date.parse(text) : Number.NaN
