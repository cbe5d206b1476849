import type * as NodeCrypto from 'node:crypto'
import type { Body } from '../bytes'
import type { SyncKey } from './types'

/** The parts of `node:crypto` that an HMAC key needs. */
export type HmacModule = Pick<
  typeof NodeCrypto,
  'createHmac' | 'createSecretKey' | 'timingSafeEqual'
>

/** An HMAC-SHA256 key on `node:crypto`, which is passed in so that this file loads anywhere. */
export function createSyncKey(crypto: HmacModule, secret: Uint8Array): SyncKey {
  const key = crypto.createSecretKey(secret)
  const hmac = (prefix: string, body: Body): NodeCrypto.Hmac =>
    crypto.createHmac('sha256', key).update(prefix).update(body)

  return {
    sign: (prefix, body, encoding) => hmac(prefix, body).digest(encoding),
    verify(prefix, body, signatures, encoding) {
      const expected = hmac(prefix, body).digest()
      return signatures.some((signature) => {
        const given = Buffer.from(signature, encoding)
        return given.length === expected.length && crypto.timingSafeEqual(given, expected)
      })
    },
  }
}
