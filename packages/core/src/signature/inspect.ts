import { rethrowOurFault } from '../errors'
import type { HeaderReader } from '../headers'
import type { FailureReason } from '../proof'
import type { Sender } from '../sender'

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

/** 20, 32 or 64 bytes, which are the sizes of the HMACs and of Ed25519. */
const WELL_FORMED = {
  hex: (text: string): boolean => [64, 40, 128].includes(text.length) && !/[^\da-f]/i.test(text),
  base64: (text: string): boolean =>
    /^(?:[\da-z+/]{43}=?|[\da-z+/]{27}=?|[\da-z+/]{86}(?:==)?)$/i.test(text),
}

/** The length of a sender's time unit, in milliseconds. */
export const unitMs = (sender: Sender): number => (sender.timestampUnit === 'seconds' ? 1000 : 1)

/** The replay window, in seconds. */
export const toleranceOf = (sender: Sender, clock: ClockOptions): number =>
  clock.toleranceSeconds ?? sender.toleranceSeconds ?? 300

/** Gives the reason if a timestamp is missing, malformed or too far from now. */
export function checkTime(
  sender: Sender,
  timestamp: unknown,
  clock: ClockOptions,
): FailureReason | undefined {
  if (!timestamp) return 'missing_timestamp'
  if (typeof timestamp === 'object' || !/^\d+$/.test(`${timestamp}`)) return 'invalid_timestamp'
  const { now = Date.now } = clock
  const unit = unitMs(sender)
  const skewMs = Math.abs(Math.floor(now() / unit) - Number(timestamp)) * unit
  // In this order, a clock or tolerance of NaN refuses the request.
  return skewMs / 1000 <= toleranceOf(sender, clock) ? undefined : 'replay_window_exceeded'
}

/** Runs every check that needs neither the body nor the secret. */
export function inspectHeaders(
  sender: Sender,
  header: HeaderReader,
  clock: ClockOptions,
): Inspected | FailureReason {
  let fields: ReturnType<Sender['readSignature']>
  let prefix: string
  try {
    fields = sender.readSignature(header)
    if (!fields.signatures.length) return 'missing_signature'
    prefix = sender.signedPrefix?.(fields) ?? ''
  } catch (error) {
    rethrowOurFault(error)
    // A user's sender may assume a header that this request lacks.
    return 'missing_signature'
  }

  const { timestamp } = fields
  const untimely = sender.timestampUnit && checkTime(sender, timestamp, clock)
  if (untimely) return untimely

  const signatures = sender.proof
    ? fields.signatures
    : fields.signatures.filter(WELL_FORMED[sender.encoding])
  return signatures.length ? { prefix, signatures, timestamp } : 'signature_mismatch'
}
