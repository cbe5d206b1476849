import type { DeliveryEvent } from '../delivery'
import type { Handler } from '../receiver/options'

/**
 * Gives a handler the envelope as its event, since plugins forward the event to other services.
 * It is done at the last step, so that queues and inboxes still store the whole delivery.
 */
export const withEnvelope =
  (handler: Handler): Handler =>
  (event, tools) =>
    handler(asEnvelope(event), tools)

function asEnvelope({ body, ...fields }: DeliveryEvent): DeliveryEvent {
  // The event's own fields win, since a schema may have changed `data`.
  const known = Object.entries(fields).filter(([, value]) => value !== undefined)
  const envelope = { ...body, ...Object.fromEntries(known) }
  return Object.defineProperty(envelope, 'body', {
    // An event that a handler stored by itself comes back to `run` with no `body`.
    value: body ?? { ...envelope },
    enumerable: false,
    writable: true,
    configurable: true,
  }) as unknown as DeliveryEvent
}
