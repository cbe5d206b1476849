import { type Body, decodeText } from './bytes'
import { PlugwireError, rethrowOurFault } from './errors'
import type { HeaderReader } from './headers'
import { parseJson } from './json'
import type { Sender } from './sender'
import { isRecord } from './values'

/** Decodes and parses a body that has been verified. */
export function parseBody(
  sender: Sender,
  body: Body,
  header: HeaderReader,
): Record<string, unknown> {
  let parsed: unknown
  try {
    const text = decodeText(body, () => header('content-type'))
    parsed = sender.parse ? sender.parse(text) : parseJson(text)
  } catch (error) {
    rethrowOurFault(error)
    if (error instanceof PlugwireError && error.code === 'INVALID_JSON') throw error
    // The parser's own message quotes the body, so it is not kept as the cause.
    throw new PlugwireError('INVALID_JSON', 'The body is not JSON')
  }
  if (isRecord(parsed)) return parsed
  throw new PlugwireError('INVALID_ENVELOPE', 'The body is not an object')
}
