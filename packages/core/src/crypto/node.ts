// `#crypto` for Node, Bun and Deno.
import { Buffer } from 'node:buffer'
import {
  createHash,
  createHmac,
  createPrivateKey,
  createPublicKey,
  randomUUID,
  sign,
  timingSafeEqual,
  verify,
  webcrypto,
} from 'node:crypto'
import { createSyncKey } from './sync-key'
import type { Hash, PlatformCrypto, SyncKey } from './types'

/** An HMAC key, typed for the entry points that always run on `node:crypto`. */
export const nodeHmacKey = (secret: Uint8Array, hash?: Hash): SyncKey =>
  createSyncKey({ createHmac, timingSafeEqual }, secret, hash)

/** See {@link PlatformCrypto}. */
export const hmacKey: PlatformCrypto['hmacKey'] = nodeHmacKey

/** See {@link PlatformCrypto}. */
export const hmacKeySync: PlatformCrypto['hmacKeySync'] = nodeHmacKey

/** See {@link PlatformCrypto}. */
export const sha256: PlatformCrypto['sha256'] = (prefix, body) =>
  createHash('sha256').update(prefix).update(body).digest('hex')

/** See {@link PlatformCrypto}. */
export const ed25519Verifier: PlatformCrypto['ed25519Verifier'] = (spki) => {
  const key = createPublicKey({ key: Buffer.from(spki), format: 'der', type: 'spki' })
  return (data, signature) => verify(null, data, key, signature)
}

/** See {@link PlatformCrypto}. */
export const ed25519Sign: PlatformCrypto['ed25519Sign'] = (pkcs8, data) =>
  sign(null, data, createPrivateKey({ key: Buffer.from(pkcs8), format: 'der', type: 'pkcs8' }))

/** See {@link PlatformCrypto}. */
export const randomId: PlatformCrypto['randomId'] = () => randomUUID()

/** See {@link PlatformCrypto}. */
export const subtle: PlatformCrypto['subtle'] = () => webcrypto.subtle as SubtleCrypto

/** See {@link PlatformCrypto}. */
export const provideWebCrypto: PlatformCrypto['provideWebCrypto'] = () => {
  globalThis.crypto ??= webcrypto as Crypto
  return subtle()
}
