import {
  type DefinedSender,
  defineSender,
  type ProofInput,
  type ProofResult,
  type SignedParts,
} from '@plugwire/core'
import { customProof, fromText, hmacSign, hmacVerify, isSameToken } from '@plugwire/core/signing'
import { readEpoch, writeSeconds } from '../../shared/epoch'
import { eventName } from '../../shared/event-name'

const TOKEN = 'x-gitlab-token'
const SIGNATURE = 'webhook-signature'
const TIMESTAMP = 'webhook-timestamp'
const ID = 'webhook-id'
const encoding = 'base64'

/** The secret picks the proof. If the request did, leaving out the signature would pick the weaker. */
const isSigningToken = (secret: string): boolean => secret.trim().startsWith('whsec_')

/** A malformed signing token gives no bytes, and is then refused at start-up. */
const keyOf = (secret: string): Uint8Array =>
  isSigningToken(secret)
    ? (fromText(secret.trim().slice('whsec_'.length), encoding) ?? new Uint8Array())
    : new TextEncoder().encode(secret)

async function verifySignature({ secret, header, body }: ProofInput): Promise<ProofResult> {
  const [id, time, list] = [ID, TIMESTAMP, SIGNATURE].map((name) => header(name))
  if (!id || !list) {
    const advice = 'A secret that starts with whsec_ needs a signature. Set it as the signing token'
    return { valid: false, reason: 'missing_signature', advice }
  }
  if (!time) return { valid: false, reason: 'missing_timestamp' }
  const signature = list.match(/(?<=(?:^|[\s,])v1,)[^\s,]+/g) ?? []
  const data = [`${id}.${time}.`, body]
  return {
    valid: await hmacVerify({ key: keyOf(secret), data, encoding, signature }),
    signedAt: readEpoch(time) * 1000,
  }
}

async function verifyToken({ secret, header, now }: ProofInput): Promise<ProofResult> {
  const token = header(TOKEN)
  if (!token) {
    return { valid: false, advice: 'The request is signed. Use the signing token, with its whsec_' }
  }
  // A token covers no time, so there is no window to apply.
  const advice = "Check that secret is the webhook's secret token"
  return { valid: await isSameToken(token, secret), signedAt: now, advice }
}

/**
 * GitLab's webhooks. A `whsec_` secret is a signing token, from GitLab 19.0, and accepts only signed
 * requests. Any other is compared with `X-Gitlab-Token`. `data` is the whole body.
 */
export const gitlab: DefinedSender = defineSender({
  name: 'gitlab',
  ...customProof({
    signatureHeaders: [SIGNATURE, TOKEN],
    signsTime: true,
    verify: (input) => (isSigningToken(input.secret) ? verifySignature(input) : verifyToken(input)),
    async sign({ secret, deliveryId, body, now }): Promise<SignedParts> {
      if (!isSigningToken(secret)) return { headers: { [TOKEN]: secret } }
      const time = writeSeconds(now)
      const data = [`${deliveryId}.${time}.`, body]
      const signature = await hmacSign({ key: keyOf(secret), data, encoding })
      return { headers: { [ID]: deliveryId, [TIMESTAMP]: time, [SIGNATURE]: `v1,${signature}` } }
    },
  }),
  key: keyOf,
  readEvent: (body, header) => ({
    // System, group and member hooks have only `event_name`.
    event: eventName(body.object_kind, body.event_name),
    deliveryId: header(ID) ?? header('idempotency-key'),
    data: body,
  }),
  apiKeyPattern: /^glpat-/,
  deadlineMs: 10_000,
})
