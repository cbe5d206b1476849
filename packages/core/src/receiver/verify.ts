import { type BodyError, bodyFailure, tooLarge } from '../body-errors'
import { asBody, type Body, toBytes } from '../bytes'
import { type Explained, explained } from '../errors'
import type { HandshakeRequest, ProofResult } from '../proof'
import type { Sender } from '../sender'
import { checkTime, type Inspected } from '../signature/inspect'
import { formsOf, keysFor } from '../signature/keys'
import { expectUrl, type Proved, prove } from '../signature/prove'
import { suspicionOf } from '../signature/secret-advice'
import { matchesAny } from '../signature/verify'
import { type Awaitable, andThen } from '../values'
import { badSignature, CHECK_SECRET, checkUrl, refuse, tooOld } from './advice'
import type { FoundKeys } from './secret'
import { asSent } from './sender-request'
import type { Settings } from './settings'
import type { Admission, ReceiverRequest } from './types'

/** What verifying a request found. */
export interface Verdict {
  /** Whose key it was. */
  tenant?: string | undefined
  /** The parsed body, if the sender's proof had to parse it. */
  parsed?: Record<string, unknown> | undefined
  /** For a sender with a `proof` or `handshakes`. */
  sent?: HandshakeRequest & { secret: string }
}

/** What the log says when a receiver is called in place of an adapter. */
export const NO_BODY: BodyError = {
  code: 'BODY_CONSUMED',
  message: 'Pass rawBody as bytes or text, unparsed',
  explanation: 'Pass headers and rawBody, unparsed, or use an adapter such as fetchHandler',
}

/** Gives the body to verify. Throws unless it is there, and within both limits. */
export function takeBody(settings: Settings, read: ReceiverRequest, admission: Admission): Body {
  const { maxBodyBytes, maxBufferedBytes } = settings
  const body = asBody(read.rawBody) ?? (read.method === 'GET' ? '' : undefined)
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

/** Throws unless one of the request's keys signed it. */
export function verifyBody(
  settings: Settings,
  request: ReceiverRequest,
  signature: Inspected,
  body: Body,
): Awaitable<Verdict> {
  const { sender } = settings
  return andThen(settings.findKeys(request), (found): Awaitable<Verdict> => {
    if (!found) throw badSignature(settings, 'unknown_tenant', 'The secret function gave null')
    if (sender.proof || sender.handshakes) {
      return verifyBySecret(settings, request, signature, body, found)
    }
    return andThen(matchesAny(sender, found.keys, signature, body), (matches) => {
      if (matches) return found
      throw mismatch(settings, request, found, { valid: false })
    })
  })
}

/** Tries one secret at a time, for a sender that is given the secret itself. */
async function verifyBySecret(
  settings: Settings,
  request: ReceiverRequest,
  signature: Inspected,
  body: Body,
  found: FoundKeys,
): Promise<Verdict> {
  const { sender } = settings
  const sent = await asSent(settings, request, body)
  expectUrl(sender, sent.url)
  const result = sender.proof
    ? await prove(sender, found.secrets, sent, settings)
    : await findSigner(sender, found.secrets, signature, body)
  if (!result.valid) throw mismatch(settings, request, found, result, sent.url)
  return {
    tenant: found.tenant,
    parsed: result.body,
    sent: { ...sent, secret: `${result.secret}` },
  }
}

async function findSigner(
  sender: Sender,
  secrets: unknown,
  signature: Inspected,
  body: Body,
): Promise<Proved> {
  for (const secret of formsOf(secrets)) {
    const keys = keysFor(sender, secret)
    if (await matchesAny(sender, keys, signature, body)) return { valid: true, secret }
  }
  return { valid: false }
}

function mismatch(
  settings: Settings,
  { bodyError }: ReceiverRequest,
  { secrets }: FoundKeys,
  { reason = 'signature_mismatch', advice, signedAt }: ProofResult,
  url = '',
): Explained {
  const { sender } = settings
  if (reason === 'replay_window_exceeded' && signedAt) return tooOld(settings, signedAt)
  // If the bytes were rebuilt, that may be the cause, and after a 401 the sender may not retry.
  if (bodyError) return bodyFailure(bodyError)
  const next = suspicionOf(sender, secrets) ?? advice ?? CHECK_SECRET
  return badSignature(settings, reason, sender.proof?.signsUrl ? `${checkUrl(url)}. ${next}` : next)
}

/** Applies the replay window of a sender whose timestamp is in its body. */
export function checkBodyTime(settings: Settings, parsed: Record<string, unknown>): void {
  const { sender } = settings
  if (!sender.readTimestamp) return
  const timestamp = sender.readTimestamp(parsed)
  const untimely = checkTime(sender, timestamp, settings)
  if (untimely) throw refuse(settings, untimely, timestamp)
}
