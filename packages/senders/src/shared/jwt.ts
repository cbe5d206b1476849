// jose is ESM only, so `import()` is the one way to load it from CommonJS on Node 18.
import { provideWebCrypto } from '@plugwire/core/signing'

/** A token's claims. */
export type Claims = Record<string, unknown>

/**
 * Gives a token's claims if the key signed it. A secret means HS256 and a public key RS256, whatever
 * the token says. Its times are left to the caller, which has the receiver's clock and window.
 */
export async function verifyJwt(
  token: string | undefined,
  key: string | CryptoKey,
): Promise<Claims | undefined> {
  provideWebCrypto()
  const { jwtVerify } = await import('jose/jwt/verify')
  const isSecret = typeof key === 'string'
  try {
    const { payload } = await jwtVerify(token ?? '', isSecret ? utf8(key) : key, {
      algorithms: [isSecret ? 'HS256' : 'RS256'],
      clockTolerance: Number.MAX_SAFE_INTEGER,
    })
    return payload
  } catch (error) {
    // jose gives such a code to every fault of a token. Any other error is ours.
    if (error instanceof Error && 'code' in error && /^ERR_J/.test(`${error.code}`))
      return undefined
    throw error
  }
}

/** Signs claims with HS256. */
export async function signJwt(claims: Claims, secret: string): Promise<string> {
  provideWebCrypto()
  const { SignJWT } = await import('jose/jwt/sign')
  return new SignJWT(claims).setProtectedHeader({ alg: 'HS256', typ: 'JWT' }).sign(utf8(secret))
}

/**
 * Gives the moment of a token's life that is nearest to now, in milliseconds, or NaN. As `signedAt`,
 * it makes the replay window a leeway before the token's start and after its end.
 */
export function nearestValidTime(start: unknown, end: unknown, now: number): number {
  if (typeof start !== 'number' || typeof end !== 'number') return Number.NaN
  return Math.min(Math.max(now, start * 1000), end * 1000)
}

const utf8 = (text: string): Uint8Array => new TextEncoder().encode(text)
