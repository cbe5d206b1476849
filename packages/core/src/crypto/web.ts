// `#crypto` for Workers and other runtimes that may have Web Crypto alone.
import { signedBytes } from '../bytes'
import { need } from '../runtime'
import { decode, encode } from './encoding'
import { createSyncKey } from './sync-key'
import type { PlatformCrypto } from './types'

/** See {@link PlatformCrypto}. */
export const subtle: PlatformCrypto['subtle'] = () =>
  need(globalThis.crypto?.subtle, 'Web Crypto (crypto.subtle)')

/** See {@link PlatformCrypto}. */
export const hmacKey: PlatformCrypto['hmacKey'] = (secret, hash = 'SHA-256') => {
  let imported: Promise<CryptoKey> | undefined
  const key = (): Promise<CryptoKey> => {
    imported ??= subtle().importKey('raw', secret as BufferSource, { name: 'HMAC', hash }, false, [
      'sign',
      'verify',
    ])
    return imported
  }
  const sign = async (data: BufferSource): Promise<ArrayBuffer> =>
    subtle().sign('HMAC', await key(), data)

  return {
    sign: async (prefix, body, encoding) => encode(await sign(signedBytes(prefix, body)), encoding),
    async verify(prefix, body, signatures, encoding) {
      // Web Crypto's only constant-time comparison is `verify`, which hashes its data on each call.
      // Comparing the HMACs of the digests hashes the body once, however many signatures came.
      const expected = await sign(await sign(signedBytes(prefix, body)))
      for (const signature of signatures) {
        const given = decode(signature, encoding)
        if (await subtle().verify('HMAC', await key(), expected, given)) return true
      }
      return false
    },
  }
}

/** See {@link PlatformCrypto}. Workers have `node:crypto` when `nodejs_compat` is on. */
export const hmacKeySync: PlatformCrypto['hmacKeySync'] = (secret, hash) => {
  const builtIn = globalThis.process?.getBuiltinModule?.('node:crypto')
  return builtIn && createSyncKey(builtIn, secret, hash)
}

/** See {@link PlatformCrypto}. */
export const sha256: PlatformCrypto['sha256'] = async (prefix, body) =>
  encode(await subtle().digest('SHA-256', signedBytes(prefix, body)), 'hex')

/** See {@link PlatformCrypto}. */
export const ed25519Verifier: PlatformCrypto['ed25519Verifier'] = (spki) => {
  let key: Promise<CryptoKey> | undefined
  return async (data, signature) => {
    key ??= subtle().importKey('spki', spki as BufferSource, 'Ed25519', false, ['verify'])
    return subtle().verify('Ed25519', await key, signature as BufferSource, data as BufferSource)
  }
}

/** See {@link PlatformCrypto}. */
export const ed25519Sign: PlatformCrypto['ed25519Sign'] = async (pkcs8, data) => {
  const key = await subtle().importKey('pkcs8', pkcs8 as BufferSource, 'Ed25519', false, ['sign'])
  return subtle().sign('Ed25519', key, data as BufferSource)
}

/** See {@link PlatformCrypto}. */
export const randomId: PlatformCrypto['randomId'] = () =>
  need(globalThis.crypto?.randomUUID, 'crypto.randomUUID').call(crypto)

/** See {@link PlatformCrypto}. */
export const provideWebCrypto: PlatformCrypto['provideWebCrypto'] = subtle
