import { parseJson } from '@plugwire/core'
import { textOf } from '@plugwire/core/signing'

/** Parses a body inside a proof, where a throw would be a 503. Gives `undefined` if it is not JSON. */
export function readJson(body: Uint8Array): unknown {
  try {
    return parseJson(textOf(body))
  } catch {
    return undefined
  }
}
