import { type Body, decodeText } from '../bytes'
import { PlugwireError } from '../errors'
import type { HeaderReader } from '../headers'
import type { EventFields, Sender } from '../sender'
import { isRecord, isText } from '../values'
import type { DeliveryEvent } from './types'

/** Decodes and parses a body that has been verified. */
export function parseBody(
  sender: Sender,
  body: Body,
  header: HeaderReader,
): Record<string, unknown> {
  let parsed: unknown
  try {
    const text = decodeText(body, () => header('content-type'))
    parsed = sender.parse ? sender.parse(text) : JSON.parse(text)
  } catch {
    // The parser's own message quotes the body, so it is not kept as the cause.
    throw new PlugwireError('INVALID_JSON', 'The body is not JSON')
  }
  if (isRecord(parsed)) return parsed
  throw new PlugwireError('INVALID_ENVELOPE', 'The body is not an object')
}

/** Asks the sender for the event in a parsed body. */
export function readEvent(
  sender: Sender,
  body: Record<string, unknown>,
  header: HeaderReader,
): DeliveryEvent {
  let fields: EventFields
  try {
    fields = sender.readEvent(body, header)
  } catch (cause) {
    if (cause instanceof PlugwireError) throw cause
    throw new PlugwireError('INVALID_ENVELOPE', 'The body has no readable event', { cause })
  }
  const { event, deliveryId: id } = fields
  if (!isText(event)) throw new PlugwireError('INVALID_ENVELOPE', 'The body has no event name')
  // A larger number has been rounded, and could stand for another delivery's id.
  const deliveryId = isText(id) || Number.isSafeInteger(id) ? `${id}` : undefined
  // A spread followed by a new key takes V8 longer than the HMAC does.
  return Object.assign({ body }, fields, { event, deliveryId, body })
}
