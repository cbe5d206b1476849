import type * as NodeCrypto from 'node:crypto'
import type { Body } from '../bytes'
import type { SyncKey } from './types'

/** The parts of `node:crypto` that an HMAC key needs. */
export type HmacModule = Pick<typeof NodeCrypto, 'createHmac' | 'timingSafeEqual'>

// Shared by all keys, and written and compared in one synchronous step. For a small body, having
// the digest allocate its own buffer costs a fifth of the HMAC.
let scratch: [expected: Buffer, given: Buffer] | undefined

/** An HMAC-SHA256 key on `node:crypto`, which is passed in so that this file loads anywhere. */
export function createSyncKey(crypto: HmacModule, secret: Uint8Array): SyncKey {
  const key = Buffer.from(secret)
  const hmac = (prefix: string, body: Body): NodeCrypto.Hmac => {
    const started = crypto.createHmac('sha256', key)
    return (prefix ? started.update(prefix) : started).update(body)
  }

  return {
    sign: (prefix, body, encoding) => hmac(prefix, body).digest(encoding),
    verify(prefix, body, signatures, encoding) {
      scratch ??= [Buffer.alloc(32), Buffer.alloc(32)]
      const [expected, given] = scratch
      expected.write(hmac(prefix, body).digest('binary'), 'binary')
      for (const signature of signatures) {
        // A longer signature would be cut to fit, and a shorter one keep the last one's tail.
        const fits =
          Buffer.byteLength(signature, encoding) === 32 && given.write(signature, encoding) === 32
        if (fits && crypto.timingSafeEqual(given, expected)) return true
      }
      return false
    },
  }
}
