import type { Body } from '../bytes'
import type { SyncKey } from '../crypto/types'
import type { FailureReason } from './inspect'
import { prepareVerification, type VerifyOptions } from './verify'

/** `verify` for the original SDKs' synchronous functions. Gives what was verified, or why not. */
export function verifySync(
  options: Omit<VerifyOptions, 'secret'>,
  keys: SyncKey[],
): { timestamp: number; body: Body } | FailureReason {
  const ready = prepareVerification(options, keys)
  if (typeof ready === 'string') return ready
  const { prefix, signatures, timestamp } = ready.inspected
  return keys.some((key) => key.verify(prefix, ready.body, signatures, options.sender.encoding))
    ? { timestamp: Number(timestamp), body: ready.body }
    : 'signature_mismatch'
}
