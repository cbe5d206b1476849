// `#crypto` for Node, Bun and Deno.
import { createHash, createHmac, createSecretKey, timingSafeEqual } from 'node:crypto'
import { createSyncKey } from './sync-key'
import type { PlatformCrypto, SyncKey } from './types'

/** An HMAC-SHA256 key, typed for the entry points that always run on `node:crypto`. */
export const nodeHmacKey = (secret: Uint8Array): SyncKey =>
  createSyncKey({ createHmac, createSecretKey, timingSafeEqual }, secret)

/** See {@link PlatformCrypto}. */
export const hmacKey: PlatformCrypto['hmacKey'] = nodeHmacKey

/** See {@link PlatformCrypto}. */
export const hmacKeySync: PlatformCrypto['hmacKeySync'] = nodeHmacKey

/** See {@link PlatformCrypto}. */
export const sha256: PlatformCrypto['sha256'] = (prefix, body) =>
  createHash('sha256').update(prefix).update(body).digest('hex')
