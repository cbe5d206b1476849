import type { SignatureEncoding } from './types'

/** Writes bytes as text without `Buffer`, which edge runtimes lack. */
export const encode = (bytes: ArrayBuffer | Uint8Array, encoding: SignatureEncoding): string =>
  encoding === 'hex'
    ? Array.from(new Uint8Array(bytes), (byte) => byte.toString(16).padStart(2, '0')).join('')
    : btoa(String.fromCharCode(...new Uint8Array(bytes)))

/** Reads text that is known to be well formed. */
export const decode = (text: string, encoding: SignatureEncoding): Uint8Array<ArrayBuffer> =>
  encoding === 'hex'
    ? Uint8Array.from(text.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16))
    : Uint8Array.from(atob(text), (character) => character.charCodeAt(0))
