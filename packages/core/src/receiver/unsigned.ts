import { asBody } from '../bytes'
import { rethrowOurFault } from '../errors'
import type { HeaderReader } from '../headers'
import { parseBody } from '../parse-body'
import type { Reply } from '../reply'
import { refuse } from './advice'
import type { Settings } from './settings'

/** How much is read of a request that has no signature, for a sender with such a handshake. */
export const MAX_UNSIGNED_BYTES = 1024

/** Gives the answer to an unsigned handshake, and refuses anything else. */
export function answerUnsigned(settings: Settings, rawBody: unknown, header: HeaderReader): Reply {
  const { sender } = settings
  const body = asBody(rawBody) ?? ''
  try {
    const reply =
      body.length <= MAX_UNSIGNED_BYTES &&
      sender.unsignedHandshake?.(parseBody(sender, body, header))
    if (reply) return reply
  } catch (error) {
    rethrowOurFault(error)
    // What is wrong with it doesn't matter, since it is unsigned.
  }
  throw refuse(settings, 'missing_signature')
}
