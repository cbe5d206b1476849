import { asBody, type Body, type RawBody, toBytes } from '../bytes'
import type { Key } from '../crypto/types'
import { rethrowOurFault } from '../errors'
import { type HeadersInput, headerReader } from '../headers'
import { parseBody } from '../parse-body'
import type { FailureReason } from '../proof'
import { expectSender, type Sender } from '../sender'
import { type Awaitable, andThen } from '../values'
import { type ClockOptions, checkTime, type Inspected, inspectHeaders } from './inspect'
import { keysFor, type Secrets } from './keys'
import { expectUrl, type Proved, prove } from './prove'

/** The input of {@link verify}. */
export interface VerifyOptions extends ClockOptions {
  sender: Sender
  secret: Secrets
  headers: HeadersInput
  rawBody: RawBody
  /** The whole public URL, for a sender that signs it. */
  url?: string | undefined
  /** Default `POST`. */
  method?: string | undefined
}

/** The result of {@link verify}. */
export type VerifyResult = { valid: true } | { valid: false; reason: FailureReason }

/**
 * Checks a request's signature and timestamp. It never throws on what a request can hold. It
 * rejects with `UNAVAILABLE` if the sender's keys can't be fetched.
 */
export async function verify(options: VerifyOptions): Promise<VerifyResult> {
  const result = await examine(options)
  return result.valid ? { valid: true } : { valid: false, reason: result.reason ?? MISMATCH }
}

const MISMATCH = 'signature_mismatch'

/** `verify`, with all that the sender's proof found. */
export async function examine(options: VerifyOptions): Promise<Proved> {
  const { sender, url = '', method = 'POST' } = options
  expectSender(sender)
  expectUrl(sender, url)
  const keys = keysFor(sender, options.secret)
  const ready = prepareVerification(options, keys)
  if (typeof ready === 'string') return { valid: false, reason: ready }
  if (sender.proof) {
    const header = headerReader(options.headers)
    const request = { header, body: toBytes(ready.body), url, method: method.toUpperCase() }
    return prove(sender, options.secret, request, options)
  }
  const reason = (await matchesAny(sender, keys, ready.inspected, ready.body))
    ? checkTimeInBody(options, ready.body)
    : MISMATCH
  return reason ? { valid: false, reason } : { valid: true }
}

/** Applies the replay window of a sender whose timestamp is in its body. */
export function checkTimeInBody(
  options: Omit<VerifyOptions, 'secret'>,
  body: Body,
): FailureReason | undefined {
  const { sender, headers } = options
  if (!sender.readTimestamp) return undefined
  try {
    const timestamp = sender.readTimestamp(parseBody(sender, body, headerReader(headers)))
    return checkTime(sender, timestamp, options)
  } catch (error) {
    rethrowOurFault(error)
    return 'invalid_body'
  }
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
export function matchesAny(
  sender: Sender,
  keys: Key[],
  inspected: Inspected,
  body: Body,
  from = 0,
): Awaitable<boolean> {
  const matches = keys[from]?.verify(inspected.prefix, body, inspected.signatures, sender.encoding)
  if (from + 1 >= keys.length) return matches ?? false
  return andThen(matches, (found) => found || matchesAny(sender, keys, inspected, body, from + 1))
}
