import type { Body } from '../bytes'
import type { Awaitable } from '../values'

/** How a signature's bytes are written in its header. */
export type SignatureEncoding = 'hex' | 'base64'

/** The hash inside an HMAC. */
export type Hash = 'SHA-1' | 'SHA-256' | 'SHA-512'

/** A prepared key. What it signs is always a text prefix followed by the body. */
export interface Key {
  sign(prefix: string, body: Body, encoding: SignatureEncoding): Awaitable<string>
  /** Whether any of the signatures matches, compared in constant time. */
  verify(
    prefix: string,
    body: Body,
    signatures: string[],
    encoding: SignatureEncoding,
  ): Awaitable<boolean>
}

/** A key that answers at once, which only `node:crypto` can. */
export interface SyncKey extends Key {
  sign(...input: Parameters<Key['sign']>): string
  verify(...input: Parameters<Key['verify']>): boolean
}

/** What both builds of `#crypto` export. */
export interface PlatformCrypto {
  hmacKey(secret: Uint8Array, hash?: Hash): Key
  /** Gives `undefined` on a runtime that has no `node:crypto`. */
  hmacKeySync(secret: Uint8Array, hash?: Hash): SyncKey | undefined
  /** Prepares an Ed25519 public key, given as SPKI. */
  ed25519Verifier(spki: Uint8Array): (data: Uint8Array, signature: Uint8Array) => Awaitable<boolean>
  /** Signs with an Ed25519 private key, given as PKCS #8. */
  ed25519Sign(pkcs8: Uint8Array, data: Uint8Array): Awaitable<Uint8Array | ArrayBuffer>
  /** The SHA-256 of a prefix and a body, in hex. */
  sha256(prefix: string, body: Body): Awaitable<string>
  randomId(): string
  /** Web Crypto, which Node 18 has but not as a global. */
  subtle(): SubtleCrypto
  /** Like `subtle`, but also sets the global `crypto` if there is none. */
  provideWebCrypto(): SubtleCrypto
}
