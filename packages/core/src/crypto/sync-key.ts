import type * as NodeCrypto from 'node:crypto'
import type { Body } from '../bytes'
import type { Hash, SyncKey } from './types'

/** The parts of `node:crypto` that an HMAC key needs. */
export type HmacModule = Pick<typeof NodeCrypto, 'createHmac' | 'timingSafeEqual'>

const SIZES = { 'SHA-1': 20, 'SHA-256': 32, 'SHA-512': 64 }

// Shared by all keys, and written and compared in one synchronous step. For a small body, having
// the digest allocate its own buffer costs a fifth of the HMAC.
const scratch: Partial<Record<Hash, [expected: Buffer, given: Buffer]>> = {}

/** An HMAC key on `node:crypto`, which is passed in so that this file loads anywhere. */
export function createSyncKey(
  crypto: HmacModule,
  secret: Uint8Array,
  hash: Hash = 'SHA-256',
): SyncKey {
  const key = Buffer.from(secret)
  const size = SIZES[hash]
  const algorithm = hash.replace('SHA-', 'sha')
  scratch[hash] ??= [Buffer.alloc(size), Buffer.alloc(size)]
  const [expected, given] = scratch[hash]
  const hmac = (prefix: string, body: Body): NodeCrypto.Hmac => {
    const started = crypto.createHmac(algorithm, key)
    return (prefix ? started.update(prefix) : started).update(body)
  }

  return {
    sign: (prefix, body, encoding) => hmac(prefix, body).digest(encoding),
    verify(prefix, body, signatures, encoding) {
      expected.write(hmac(prefix, body).digest('binary'), 'binary')
      for (const signature of signatures) {
        // A longer signature would be cut to fit, and a shorter one keep the last one's tail.
        const fits =
          Buffer.byteLength(signature, encoding) === size &&
          given.write(signature, encoding) === size
        if (fits && crypto.timingSafeEqual(given, expected)) return true
      }
      return false
    },
  }
}
