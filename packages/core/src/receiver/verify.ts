import { type BodyError, bodyFailure, tooLarge } from '../body-errors'
import { asBody, type Body, toBytes } from '../bytes'
import { explained } from '../errors'
import { checkTime, type Inspected } from '../signature/inspect'
import { suspicionOf } from '../signature/secret-advice'
import { matchesAny } from '../signature/verify'
import { type Awaitable, andThen } from '../values'
import { badSignature, CHECK_SECRET, refuse } from './advice'
import type { Settings } from './settings'
import type { Admission, BodyRead, ReceiverRequest } from './types'

/** What the log says when a receiver is called in place of an adapter. */
export const NO_BODY: BodyError = {
  code: 'BODY_CONSUMED',
  message: 'Pass rawBody as bytes or text, unparsed',
  explanation: 'Pass headers and rawBody, unparsed, or use an adapter such as fetchHandler',
}

/** Gives the body to verify. Throws unless it is there, and within both limits. */
export function takeBody(settings: Settings, read: BodyRead, admission: Admission): Body {
  const { maxBodyBytes, maxBufferedBytes } = settings
  const body = asBody(read.rawBody)
  // A UTF-16 unit is at most three bytes, which spares most strings the encoding.
  if (body && body.length * 3 > maxBodyBytes && toBytes(body).length > maxBodyBytes) {
    throw bodyFailure(tooLarge(maxBodyBytes))
  }
  if (!admission.hold(body?.length ?? 0)) {
    const message = `Unverified bodies have filled maxBufferedBytes (${maxBufferedBytes})`
    throw explained('UNAVAILABLE', message, `${message}. Raise it, unless this is a flood`)
  }
  if (body === undefined) throw bodyFailure(read.bodyError ?? NO_BODY)
  return body
}

/** Throws unless one of the request's keys signed the body. Gives the tenant whose key it was. */
export function verifyBody(
  settings: Settings,
  request: ReceiverRequest,
  signature: Inspected,
  body: Body,
): Awaitable<string | undefined> {
  return andThen(settings.findKeys(request), (found) => {
    if (!found) throw badSignature(settings, 'unknown_tenant', 'The secret function gave null')
    return andThen(matchesAny(settings.sender, found.keys, signature, body), (matches) => {
      if (matches) return found.tenant
      // If the bytes were rebuilt, that may be the cause, and after a 401 the sender may not retry.
      if (request.bodyError) throw bodyFailure(request.bodyError)
      const next = suspicionOf(settings.sender, found.secrets) ?? CHECK_SECRET
      throw badSignature(settings, 'signature_mismatch', next)
    })
  })
}

/** Applies the replay window of a sender whose timestamp is in its body. */
export function checkBodyTime(settings: Settings, parsed: Record<string, unknown>): void {
  const { sender } = settings
  if (!sender.readTimestamp) return
  const timestamp = sender.readTimestamp(parsed)
  const untimely = checkTime(sender, timestamp, settings)
  if (untimely) throw refuse(settings, untimely, timestamp)
}
