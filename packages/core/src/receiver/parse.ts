import type { DeliveryEvent } from '../delivery'
import { PlugwireError } from '../errors'
import type { HeaderReader } from '../headers'
import type { EventFields, Sender } from '../sender'
import { isText } from '../values'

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
  const made = Object.assign({ event, deliveryId, data: fields.data, body }, fields)
  made.deliveryId = deliveryId
  made.body = body
  return made
}
