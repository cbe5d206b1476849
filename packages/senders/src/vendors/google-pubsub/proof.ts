import type { Proof, ProofInput, ProofResult } from '@plugwire/core'
import { signWithPrivateKey, toText } from '@plugwire/core/signing'
import type { Fetch } from '../../shared/download'
import { type Claims, nearestValidTime, verifyJwt } from '../../shared/jwt'
import { createKeyFetcher } from '../../shared/key-fetcher'
import { readKeySet } from '../../shared/key-set'
import { refuseUntimely } from '../../shared/untimely'
import { readPush } from './push'

const KEYS_URL = 'https://www.googleapis.com/oauth2/v3/certs'
const ISSUER = 'https://accounts.google.com'
const LIFE_SECONDS = 3600

/** The id of the key in tokens that are signed for tests. */
export const TEST_KEY_ID = 'plugwire-test'

/** Checks that Google made the bearer token, for the account given as the secret and for this audience. */
export function createProof(fetch: Fetch | undefined, audience: string | undefined): Proof {
  const fetcher = createKeyFetcher(fetch, (text) => readKeySet(text, 'RS256'))

  async function findKey(keyId: string): Promise<CryptoKey | undefined> {
    const cached = await fetcher.get(KEYS_URL)
    const isEnough = cached.isNew || cached.keys.some(({ id }) => id === keyId)
    const { keys } = isEnough ? cached : await fetcher.get(KEYS_URL, 0)
    return keys.find(({ id }) => id === keyId)?.key
  }

  return {
    signatureHeaders: ['authorization'],
    signsUrl: !audience,
    signsTime: true,
    async verify(input) {
      const token = /^Bearer +(\S+)$/i.exec(input.header('authorization') ?? '')?.[1] ?? ''
      const unverified = await decode(token)
      if (!unverified) {
        const advice =
          "Authorization has no token of Google's. Enable authentication on the subscription"
        return { valid: false, advice }
      }
      const { keyId, claims } = unverified
      const signedAt = nearestValidTime(claims.iat, claims.exp, input.now)
      const refusal = refuseClaims(claims, input, audience) ?? refuseUntimely(signedAt, input)
      if (refusal) return refusal

      const key = await findKey(keyId)
      if (key && (await verifyJwt(token, key))) {
        return { valid: true, signedAt, body: readPush(input) }
      }
      return { valid: false, advice: "The token's claims are right, but Google did not sign it" }
    },
    async sign({ secret, privateKey, url, now }) {
      const iat = Math.floor(now / 1000)
      const account = { email: secret, email_verified: true }
      const data = [
        { alg: 'RS256', kid: TEST_KEY_ID, typ: 'JWT' },
        { iss: ISSUER, aud: audience ?? url, ...account, iat, exp: iat + LIFE_SECONDS },
      ]
        .map((part) => toText(JSON.stringify(part), 'base64url'))
        .join('.')
      const signature = await signWithPrivateKey({ algorithm: 'RSA-SHA256', privateKey, data })
      return { headers: { authorization: `Bearer ${data}.${toText(signature, 'base64url')}` } }
    },
  }
}

/** Reads a token without verifying it, so that one which can't be right costs no fetch. */
async function decode(token: string): Promise<{ keyId: string; claims: Claims } | undefined> {
  const { decodeJwt } = await import('jose/jwt/decode')
  const { decodeProtectedHeader } = await import('jose/decode/protected_header')
  try {
    const { alg, kid } = decodeProtectedHeader(token)
    if (alg !== 'RS256' || typeof kid !== 'string') return undefined
    return { keyId: kid, claims: decodeJwt(token) }
  } catch {
    return undefined
  }
}

/** Google signs a token for any customer and any audience, so each of these checks is needed. */
function refuseClaims(
  { iss, aud, email, email_verified }: Claims,
  { secret, url }: ProofInput,
  audience: string | undefined,
): ProofResult | undefined {
  const refuse = (advice: string): ProofResult => ({ valid: false, advice })
  if (iss !== ISSUER && iss !== 'accounts.google.com') return refuse("The token is not Google's")
  if (email !== secret) {
    return refuse("The token is another account's. secret is the service account's email address")
  }
  if (email_verified !== true) return refuse("Google has not verified the token's email address")
  if (aud === (audience ?? url)) return undefined
  return refuse(
    'The token has another audience. If the subscription sets one, pass it to googlePubsub.with({ audience })',
  )
}
