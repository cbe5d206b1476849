import { asBody, type Body, type RawBody } from '../bytes'
import type { Key } from '../crypto/types'
import { type HeadersInput, headerReader } from '../headers'
import { expectSender, type Sender } from '../sender'
import { type ClockOptions, type FailureReason, type Inspected, inspectHeaders } from './inspect'
import { keysFor, type Secrets } from './keys'

/** The input of {@link verify}. */
export interface VerifyOptions extends ClockOptions {
  sender: Sender
  secret: Secrets
  headers: HeadersInput
  rawBody: RawBody
}

/** The result of {@link verify}. */
export type VerifyResult = { valid: true } | { valid: false; reason: FailureReason }

/** Checks a request's signature and timestamp. It never throws on what a request can hold. */
export async function verify(options: VerifyOptions): Promise<VerifyResult> {
  const { sender } = options
  expectSender(sender)
  const keys = keysFor(sender, options.secret)
  const ready = prepareVerification(options, keys)
  if (typeof ready === 'string') return { valid: false, reason: ready }
  const valid = await matchesAny(sender, keys, ready.inspected, ready.body)
  return valid ? { valid } : { valid, reason: 'signature_mismatch' }
}

/** Runs the checks that come before the HMAC, for `verify` and its synchronous twin. */
export function prepareVerification(
  options: Omit<VerifyOptions, 'secret'>,
  keys: Key[],
): { inspected: Inspected; body: Body } | FailureReason {
  if (!keys.length) return 'missing_secret'
  const inspected = inspectHeaders(options.sender, headerReader(options.headers), options)
  if (typeof inspected === 'string') return inspected
  const body = asBody(options.rawBody)
  return body === undefined ? 'invalid_body' : { inspected, body }
}

/** Whether any key made any of the request's signatures. */
export async function matchesAny(
  { encoding }: Sender,
  keys: Key[],
  { prefix, signatures }: Inspected,
  body: Body,
): Promise<boolean> {
  for (const key of keys) {
    if (await key.verify(prefix, body, signatures, encoding)) return true
  }
  return false
}
