import { ed25519Sign, ed25519Verifier } from '#crypto'
import { joinBytes, signedBytes } from '../bytes'
import { expectArgument, PlugwireError } from '../errors'
import { decode, encode } from './encoding'
import type { Key } from './types'

// The fixed DER headers that turn 32 raw bytes into a key that every platform imports (RFC 8410).
const SPKI_HEADER = '302a300506032b6570032100'
const PKCS8_HEADER = '302e020100300506032b657004220420'

/** Each candidate costs a pass over the body. */
const MAX_SIGNATURES = 16

/**
 * For a sender's `key`: checks Ed25519 signatures with this public key, in place of an HMAC.
 *
 * @example key: (secret) => ed25519PublicKey(Buffer.from(secret, 'hex'))
 */
export function ed25519PublicKey(bytes: Uint8Array): Key {
  // All zeros is a common placeholder, and a point for which signatures can be forged.
  expectArgument(bytes.length === 32 && bytes.some(Boolean), 'An Ed25519 public key has 32 bytes')
  const check = ed25519Verifier(joinBytes([decode(SPKI_HEADER, 'hex'), bytes]))
  return {
    sign() {
      throw new PlugwireError('INVALID_ARGUMENT', 'A public key cannot sign. Pass privateKey')
    },
    async verify(prefix, body, signatures, encoding) {
      const data = signedBytes(prefix, body)
      const candidates = signatures.map((text) => decode(text, encoding))
      for (const given of candidates
        .filter(({ length }) => length === 64)
        .slice(0, MAX_SIGNATURES)) {
        if (await check(data, given)) return true
      }
      return false
    },
  }
}

/** Reads a private key: 32 bytes, or 64 with the public half, or PKCS #8. */
export function ed25519PrivateKey(given: string | Uint8Array): Pick<Key, 'sign'> {
  const bytes = typeof given === 'string' ? decodePrivateKey(given) : given
  expectArgument(
    [32, 48, 64].includes(bytes?.length),
    'privateKey is an Ed25519 key: hex, whsk_ and base64, PEM, or bytes',
  )
  const seed = bytes.length === 48 ? bytes.subarray(16) : bytes.subarray(0, 32)
  const pkcs8 = joinBytes([decode(PKCS8_HEADER, 'hex'), seed])
  return {
    sign: async (prefix, body, encoding) =>
      encode(await ed25519Sign(pkcs8, signedBytes(prefix, body)), encoding),
  }
}

function decodePrivateKey(text: string): Uint8Array {
  const bare = text.replace(/-----(BEGIN|END) PRIVATE KEY-----|\s/g, '').replace(/^whsk_/, '')
  try {
    return decode(bare, /^([\da-f]{2})+$/i.test(bare) ? 'hex' : 'base64')
  } catch {
    return new Uint8Array()
  }
}
