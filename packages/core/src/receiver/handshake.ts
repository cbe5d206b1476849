import { attempt } from '../attempt'
import { asBody } from '../bytes'
import { rethrowOurFault } from '../errors'
import type { HeaderReader } from '../headers'
import { parseBody } from '../parse-body'
import type { Reply } from '../reply'
import type { Sender } from '../sender'
import { refuse } from './advice'
import { asSent } from './sender-request'
import type { Settings } from './settings'
import type { ReceiverRequest } from './types'
import type { Verdict } from './verify'

/** How much is read of a request that has no signature, for a sender with such a handshake. */
export const MAX_UNSIGNED_BYTES = 1024

/** Whether a request with no signature may be one of the sender's handshakes. */
export const takesUnsigned = (sender: Sender): boolean =>
  Boolean(sender.unsignedHandshake ?? sender.handshakes?.unverified)

/** Gives the answer if a request that has not been verified is a handshake. */
export async function answerUnverified(
  settings: Settings,
  request: ReceiverRequest,
): Promise<Reply | undefined> {
  const body = asBody(request.rawBody) ?? ''
  if (body.length > MAX_UNSIGNED_BYTES) return undefined
  const sent = await asSent(settings, request, body)
  return attempt('UNAVAILABLE', 'The handshake', () =>
    settings.sender.handshakes?.unverified?.(sent),
  )
}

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

/** Gives the answer if a verified request is a handshake that needs the secret or a wait. */
export const answerVerified = async (
  { sender }: Settings,
  parsed: Record<string, unknown>,
  sent: Required<Verdict>['sent'],
): Promise<Reply | undefined> =>
  attempt('UNAVAILABLE', 'The handshake', () => sender.handshakes?.verified?.(parsed, sent))
