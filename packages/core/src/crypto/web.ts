// `#crypto` for Workers and other runtimes that may have Web Crypto alone.
import { type Body, joinBytes, toBytes } from '../bytes'
import { decode, encode } from './encoding'
import { createSyncKey } from './sync-key'
import type { PlatformCrypto } from './types'

const message = (prefix: string, body: Body): Uint8Array<ArrayBuffer> =>
  joinBytes([toBytes(prefix), toBytes(body)])

/** See {@link PlatformCrypto}. */
export const hmacKey: PlatformCrypto['hmacKey'] = (secret) => {
  let imported: Promise<CryptoKey> | undefined
  const key = (): Promise<CryptoKey> => {
    imported ??= crypto.subtle.importKey(
      'raw',
      secret as BufferSource,
      { name: 'HMAC', hash: 'SHA-256' },
      false,
      ['sign', 'verify'],
    )
    return imported
  }
  const sign = async (data: BufferSource): Promise<ArrayBuffer> =>
    crypto.subtle.sign('HMAC', await key(), data)

  return {
    sign: async (prefix, body, encoding) => encode(await sign(message(prefix, body)), encoding),
    async verify(prefix, body, signatures, encoding) {
      // Web Crypto's only constant-time comparison is `verify`, which hashes its data on each call.
      // Comparing the HMACs of the digests hashes the body once, however many signatures came.
      const expected = await sign(await sign(message(prefix, body)))
      for (const signature of signatures) {
        const given = decode(signature, encoding)
        if (await crypto.subtle.verify('HMAC', await key(), expected, given)) return true
      }
      return false
    },
  }
}

/** See {@link PlatformCrypto}. Workers have `node:crypto` when `nodejs_compat` is on. */
export const hmacKeySync: PlatformCrypto['hmacKeySync'] = (secret) => {
  const builtIn = globalThis.process?.getBuiltinModule?.('node:crypto')
  return builtIn && createSyncKey(builtIn, secret)
}

/** See {@link PlatformCrypto}. */
export const sha256: PlatformCrypto['sha256'] = async (prefix, body) =>
  encode(await crypto.subtle.digest('SHA-256', message(prefix, body)), 'hex')
