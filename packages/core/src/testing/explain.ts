import { asBody } from '../bytes'
import { type HeaderReader, headerReader } from '../headers'
import { parseBody } from '../parse-body'
import type { FailureReason } from '../proof'
import { expectSender, type Sender, type SignedFields } from '../sender'
import { unitMs } from '../signature/inspect'
import { examine, type VerifyOptions, verify } from '../signature/verify'
import { type Attempt, type Cause, guesses } from './guesses'

/** The result of {@link explain}. The message holds no secret, signature or body. */
export interface Explanation {
  cause: Cause
  message: string
}

/** The input of {@link explain}: that of `verify`, where the body may also be parsed JSON. */
export interface ExplainOptions extends Omit<VerifyOptions, 'rawBody'> {
  rawBody: VerifyOptions['rawBody'] | object
}

const UNKNOWN: Partial<Record<FailureReason, string>> = {
  missing_secret: 'The secret is missing, empty or not in the form that this sender takes.',
  missing_signature: "The request lacks this sender's signature headers.",
  missing_timestamp: 'The request has no timestamp.',
  invalid_timestamp: 'The timestamp is not a whole number.',
  invalid_body: 'The body, which holds the timestamp, is not a JSON object.',
}

/**
 * Finds why a signature fails, by trying some 100 changes until one makes it verify. That is
 * slow and tells a caller too much, so keep it out of a server.
 */
export async function explain(options: ExplainOptions): Promise<Explanation> {
  expectSender(options?.sender)
  const { sender, headers, url, method, now } = options
  const header = headerReader(headers)
  const given = asBody(options.rawBody)
  const rawBody = given ?? JSON.stringify(options.rawBody) ?? ''
  const result = await examine({ ...options, rawBody })
  if (given === undefined && result.valid) {
    const message = 'The body was parsed. Pass the bytes from before any parser.'
    return { cause: 'body_reserialized', message }
  }
  if (result.valid) {
    const hasTime = sender.timestampUnit || sender.readTimestamp || result.signedAt
    const message = hasTime ? 'The signature and its time are valid.' : 'The signature is valid.'
    return { cause: 'valid', message }
  }

  // A captured request is usually stale as well, which must not hide the other cause.
  const holds = async (attempt: Attempt): Promise<boolean> =>
    (await verify({ ...attempt, headers, url, method, now, toleranceSeconds: Infinity })).valid

  const fields = signedFields(sender, header)
  for (const secret of [options.secret].flat()) {
    const attempt = { sender, secret: secret ?? '', rawBody }
    if (result.reason === 'replay_window_exceeded' && (await holds(attempt))) {
      const timestamp =
        sender.readTimestamp?.(parseBody(sender, rawBody, header)) ?? fields.timestamp
      const signedAt = result.signedAt ?? Number(timestamp) * unitMs(sender)
      return explainClock(signedAt, (now ?? Date.now)())
    }
    for (const [cause, message, change] of guesses(attempt, fields)) {
      const changed = await Promise.resolve()
        .then(change)
        .catch(() => undefined)
      if (changed && (await holds({ ...attempt, ...changed }))) return { cause, message }
    }
  }
  const message =
    result.advice?.replace(/\.?$/, '.') ??
    UNKNOWN[result.reason ?? 'signature_mismatch'] ??
    "No small change makes it verify. The secret is another endpoint's, or the body was altered."
  return { cause: 'unknown', message }
}

function signedFields(sender: Sender, header: HeaderReader): SignedFields {
  try {
    return sender.readSignature(header)
  } catch {
    return {}
  }
}

function explainClock(signedAt: number, now: number): Explanation {
  // The two units differ a thousandfold, and no clock is that wrong.
  const magnitudes = Math.log10(signedAt / now)
  if (Math.abs(Math.abs(magnitudes) - 3) < 1) {
    const [expected, found] =
      magnitudes < 0 ? ['milliseconds', 'seconds'] : ['seconds', 'milliseconds']
    const message = `The timestamp is in ${found}, and the sender expects ${expected}. Fix the signer, or timestampUnit.`
    return { cause: 'timestamp_unit', message }
  }
  const seconds = Math.round((now - signedAt) / 1000)
  const distance = `${Math.abs(seconds)} s in the ${seconds > 0 ? 'past' : 'future'}`
  const message = `The signature is right, but its time is ${distance}. Check both clocks, or pass now for a captured request.`
  return { cause: 'clock_skew', message }
}
