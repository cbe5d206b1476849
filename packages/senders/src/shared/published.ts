// A broker delivers whatever was published, which need not be JSON or even text.
import { parseJson } from '@plugwire/core'

/** Gives the parsed value if a text is a JSON object or array, and else the text. */
export function jsonOrText(text: string): unknown {
  // A text such as `1.10` is JSON too, but would not survive as a number.
  if (!/^\s*[[{]/.test(text)) return text
  try {
    return parseJson(text.trimStart())
  } catch {
    return text
  }
}

/** Gives the text if the bytes are UTF-8. It encodes to the same bytes again. */
export function exactText(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes)
  } catch {
    return undefined
  }
}
