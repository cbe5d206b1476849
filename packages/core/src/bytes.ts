import { need } from './runtime'
import { kindOf } from './values'

/** A request body as it arrived. A string stands for its UTF-8 bytes. */
export type RawBody = Uint8Array | ArrayBuffer | string

/** A body in the two forms that the platform's crypto takes. */
export type Body = Uint8Array | string

// Made on first use, so that the package loads where they are missing.
let encoder: TextEncoder | undefined
let strictUtf8: TextDecoder | undefined

/** Gives `undefined` for anything that is not a raw body, such as parsed JSON. */
export function asBody(value: unknown): Body | undefined {
  if (typeof value === 'string' || value instanceof Uint8Array) return value
  // Test runners with their own realm, such as Jest, defeat `instanceof`.
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
  }
  return kindOf(value) === 'ArrayBuffer' ? new Uint8Array(value as ArrayBuffer) : undefined
}

/** Encodes a string as UTF-8, and leaves bytes as they are. */
export function toBytes(body: Body): Uint8Array {
  if (typeof body !== 'string') return body
  encoder ??= new (need(globalThis.TextEncoder, 'TextEncoder'))()
  return encoder.encode(body)
}

/** Copies chunks into one array. */
export function joinBytes(chunks: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0))
  let offset = 0
  for (const chunk of chunks) {
    joined.set(chunk, offset)
    offset += chunk.length
  }
  return joined
}

/** What a signature covers, for the calls that take it in one piece. */
export const signedBytes = (prefix: string, body: Body): Uint8Array<ArrayBuffer> =>
  joinBytes([toBytes(prefix), toBytes(body)])

/**
 * Decodes a verified body and drops its byte-order mark. The declared charset is unsigned and
 * often wrong, so it counts only for bytes that are neither UTF-8 nor UTF-16.
 */
export function decodeText(body: Body, contentType: () => string | undefined): string {
  if (typeof body === 'string') return body[0] === '\uFEFF' ? body.slice(1) : body
  strictUtf8 ??= new (need(globalThis.TextDecoder, 'TextDecoder'))('utf-8', { fatal: true })
  // In UTF-16, a text starts with a byte-order mark or with an ASCII character and its zero byte.
  const utf16 =
    body[0] === 0xff || body[1] === 0 ? 'le' : body[0] === 0xfe || body[0] === 0 ? 'be' : ''
  try {
    return (utf16 ? new TextDecoder(`utf-16${utf16}`) : strictUtf8).decode(body)
  } catch {
    try {
      return new TextDecoder(/charset="?([\w-]+)/i.exec(contentType() ?? '')?.[1]).decode(body)
    } catch {
      return new TextDecoder().decode(body)
    }
  }
}
