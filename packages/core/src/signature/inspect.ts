import type { HeaderReader } from '../headers'
import type { Sender } from '../sender'

/** Why a request failed verification. The checks run in this order. */
export type FailureReason =
  | 'missing_secret'
  | 'missing_signature'
  | 'missing_timestamp'
  | 'invalid_timestamp'
  | 'replay_window_exceeded'
  | 'signature_mismatch'
  | 'invalid_body'

/** The clock that a timestamp is checked against. */
export interface ClockOptions {
  /** Gives the time in milliseconds. Default `Date.now`. */
  now?: (() => number) | undefined
  /** The allowed clock difference, both ways. Default: the sender's, else 300. */
  toleranceSeconds?: number | undefined
}

/** What remains to be checked against the body. */
export interface Inspected {
  prefix: string
  signatures: string[]
  timestamp: string | undefined
}

const WELL_FORMED = { hex: /^[\da-f]{64}$/i, base64: /^[\da-z+/]{43}=?$/i }

/** The length of a sender's time unit, in milliseconds. */
export const unitMs = (sender: Sender): number => (sender.timestampUnit === 'seconds' ? 1000 : 1)

/** Runs every check that needs neither the body nor the secret. */
export function inspectHeaders(
  sender: Sender,
  header: HeaderReader,
  { now = Date.now, toleranceSeconds = sender.toleranceSeconds ?? 300 }: ClockOptions,
): Inspected | FailureReason {
  let fields: ReturnType<Sender['readSignature']>
  let prefix: string
  try {
    fields = sender.readSignature(header)
    if (!fields.signatures.length) return 'missing_signature'
    prefix = sender.signedPrefix?.(fields) ?? ''
  } catch {
    // A user's sender may assume a header that this request lacks.
    return 'missing_signature'
  }

  const { timestamp } = fields
  if (sender.timestampUnit) {
    if (!timestamp) return 'missing_timestamp'
    if (!/^\d+$/.test(timestamp)) return 'invalid_timestamp'
    const unit = unitMs(sender)
    const skewMs = Math.abs(Math.floor(now() / unit) - Number(timestamp)) * unit
    // Negated, so that a clock or tolerance of NaN refuses the request.
    if (!(skewMs / 1000 <= toleranceSeconds)) return 'replay_window_exceeded'
  }

  const signatures = fields.signatures.filter((text) => WELL_FORMED[sender.encoding].test(text))
  return signatures.length ? { prefix, signatures, timestamp } : 'signature_mismatch'
}
