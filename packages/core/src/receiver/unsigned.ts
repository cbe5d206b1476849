import { asBody } from '../bytes'
import { PlugwireError } from '../errors'
import type { HeaderReader } from '../headers'
import type { Reply } from '../reply'
import type { Sender } from '../sender'
import { parseBody } from './parse'

/** How much is read of a request that has no signature, for a sender with such a handshake. */
export const MAX_UNSIGNED_BYTES = 1024

/** Gives the answer to an unsigned handshake, and refuses anything else. */
export function answerUnsigned(sender: Sender, rawBody: unknown, header: HeaderReader): Reply {
  const body = asBody(rawBody) ?? ''
  try {
    const reply =
      body.length <= MAX_UNSIGNED_BYTES &&
      sender.unsignedHandshake?.(parseBody(sender, body, header))
    if (reply) return reply
  } catch {
    // What is wrong with it doesn't matter, since it is unsigned.
  }
  throw new PlugwireError('BAD_SIGNATURE', 'missing_signature')
}
