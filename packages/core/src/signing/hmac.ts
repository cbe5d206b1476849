import { hmacKey, randomId, sha256 } from '#crypto'
import { toBytes } from '../bytes'
import type { Hash } from '../crypto/types'
import { bytesOf, type Data, type Encoding, fromText, toText } from './bytes'

/** What an HMAC is made of. */
export interface HmacInput {
  /** Text stands for its UTF-8. */
  key: string | Uint8Array
  data: Data
  /** How the signature is written. */
  encoding: Encoding
  /** Default SHA-256. */
  hash?: Hash | undefined
}

/** Gives the HMAC of some data. */
export async function hmacSign({ key, data, encoding, hash }: HmacInput): Promise<string> {
  const hex = await hmacKey(toBytes(key), hash).sign('', bytesOf(data), 'hex')
  return toText(fromText(hex, 'hex') ?? '', encoding)
}

/** Whether a signature, or any of a list, is the data's HMAC. It compares in constant time. */
export async function hmacVerify(input: HmacInput & { signature: unknown }): Promise<boolean> {
  const { key, data, encoding, hash, signature } = input
  const candidates = [signature].flat().flatMap((text) => {
    // No HMAC is longer, and a long text is slow to decode.
    const bytes = typeof text === 'string' && text.length <= 128 && fromText(text, encoding)
    return bytes ? [toText(bytes, 'hex')] : []
  })
  return hmacKey(toBytes(key), hash).verify('', bytesOf(data), candidates, 'hex')
}

/** Whether a request's token is the expected one. The time it takes shows nothing of either. */
export async function isSameToken(given: unknown, expected: string): Promise<boolean> {
  if (typeof given !== 'string' || !expected) return false
  // HMACs have one length whatever the tokens' are, and the platform compares them.
  const common = { key: randomId(), encoding: 'hex' } as const
  const signature = await hmacSign({ ...common, data: given })
  return hmacVerify({ ...common, data: expected, signature })
}

/** Gives the SHA-256 of some data, in hex. */
export const sha256Hex = async (data: Data): Promise<string> => sha256('', bytesOf(data))
