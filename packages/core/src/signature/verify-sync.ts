import type { Body } from '../bytes'
import type { Key } from '../crypto/types'
import type { FailureReason } from '../proof'
import { checkTimeInBody, prepareVerification, type VerifyOptions } from './verify'

/** `verify` for the original SDKs' synchronous functions. Gives what was verified, or why not. */
export function verifySync(
  options: Omit<VerifyOptions, 'secret'>,
  keys: Key[],
): { timestamp: number; body: Body } | FailureReason {
  const ready = prepareVerification(options, keys)
  if (typeof ready === 'string') return ready
  const { inspected, body } = ready
  const { prefix, signatures } = inspected
  // Compared with `true`, since a sender's own key may answer with a promise.
  const matches = (key: Key): boolean =>
    key.verify(prefix, body, signatures, options.sender.encoding) === true
  if (!keys.some(matches)) return 'signature_mismatch'
  return checkTimeInBody(options, body) ?? { timestamp: Number(inspected.timestamp), body }
}
