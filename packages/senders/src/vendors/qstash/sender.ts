import { type DefinedSender, defineSender } from '@plugwire/core'
import { customProof, fromText, sha256Hex, toText } from '@plugwire/core/signing'
import { nearestValidTime, signJwt, verifyJwt } from '../../shared/jwt'
import { exactText, jsonOrText } from '../../shared/published'

const SIGNATURE = 'upstash-signature'
const ISSUER = 'Upstash'
const LIFE_SECONDS = 300

/** The claim is padded, but not always. */
const paddedDigest = async (body: Uint8Array): Promise<string> =>
  `${toText(fromText(await sha256Hex(body), 'hex') ?? '', 'base64url')}=`

/** An event must survive JSON, so bytes that are not text are kept as base64. */
function wrap(body: Uint8Array): Record<string, string> {
  const text = exactText(body)
  return text === undefined ? { base64: toText(body, 'base64') } : { text }
}

/**
 * Upstash QStash's messages. Pass the current and the next signing key as two secrets. Each event is
 * `message`, and `data` is the text, parsed if it is a JSON object or array.
 */
export const qstash: DefinedSender<{ message: unknown }> = defineSender({
  name: 'qstash',
  ...customProof({
    signatureHeaders: [SIGNATURE],
    signsUrl: true,
    signsTime: true,
    async verify({ secret, header, url, body, now }) {
      const claims = await verifyJwt(header(SIGNATURE), secret)
      if (claims?.iss !== ISSUER) {
        const advice = 'Pass both signing keys as secret, from the region that sent the message'
        return { valid: false, advice }
      }
      // With a reason, this advice is not replaced by that for the other key.
      const refusal = { valid: false, reason: 'signature_mismatch' } as const
      if (claims.sub !== url) return { ...refusal, advice: 'The key is right, and the URL is not' }
      const digest = await paddedDigest(body)
      if (claims.body !== digest && claims.body !== digest.slice(0, -1)) {
        return {
          ...refusal,
          advice: 'The key and the URL are right. Check that nothing rewrites the body',
        }
      }
      const signedAt = nearestValidTime(claims.nbf ?? claims.iat, claims.exp, now)
      return { valid: true, signedAt, body: wrap(body) }
    },
    async sign({ secret, url, body, deliveryId, now }) {
      const iat = Math.floor(now / 1000)
      const times = { iat, nbf: iat, exp: iat + LIFE_SECONDS }
      const claims = { iss: ISSUER, sub: url, ...times, jti: `jwt_${deliveryId}` }
      const token = await signJwt({ ...claims, body: await paddedDigest(body) }, secret)
      return { headers: { [SIGNATURE]: token } }
    },
  }),
  // `jti` names the token, and each attempt has its own.
  readEvent: ({ text }, header) => ({
    event: 'message',
    deliveryId: header('upstash-message-id'),
    data: typeof text === 'string' ? jsonOrText(text) : null,
  }),
  knownEvents: ['message'],
  hasFixedEvents: true,
  // The token has a life of its own, so this only allows for clocks that differ.
  toleranceSeconds: 60,
})
