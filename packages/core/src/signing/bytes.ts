import { decodeText, joinBytes, toBytes } from '../bytes'
import { decode, encode } from '../crypto/encoding'

/** Text or bytes, or a list of them that is joined with no separator. Text stands for its UTF-8. */
export type Data = string | Uint8Array | readonly (string | Uint8Array)[]

/** How bytes are written as text. */
export type Encoding = 'hex' | 'base64' | 'base64url'

const FORMS = { hex: /^[\da-f]*$/i, base64: /^[\da-z+/]*={0,2}$/i, base64url: /^[\w-]*={0,2}$/ }

/** How many bytes are encoded at once. It is a multiple of 3, so that only the end is padded. */
const STEP = 3072

/** Joins data into one array. */
export const bytesOf = (data: Data): Uint8Array<ArrayBuffer> =>
  joinBytes([data].flat().map(toBytes))

/** Writes data in an encoding. `base64url` gets no padding. */
export function toText(data: Data, encoding: Encoding): string {
  const bytes = bytesOf(data)
  let text = ''
  for (let at = 0; at < bytes.length; at += STEP) {
    text += encode(bytes.subarray(at, at + STEP), encoding === 'hex' ? 'hex' : 'base64')
  }
  if (encoding !== 'base64url') return text
  return text.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
}

/** Reads text in an encoding. Gives `undefined` for anything else, so it can take a request's. */
export function fromText(text: unknown, encoding: Encoding): Uint8Array | undefined {
  if (typeof text !== 'string' || !FORMS[encoding].test(text)) return undefined
  if (encoding === 'hex') return text.length % 2 ? undefined : decode(text, 'hex')
  try {
    return decode(text.replaceAll('-', '+').replaceAll('_', '/'), 'base64')
  } catch {
    return undefined
  }
}

/** Decodes a body as a receiver would. It never throws on what the bytes hold. */
export const textOf = (body: Uint8Array): string => decodeText(body, () => undefined)
