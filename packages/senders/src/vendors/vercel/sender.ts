import { type DefinedSender, defineSender } from '@plugwire/core'
import { hmacInHeader } from '@plugwire/core/signing'
import { eventName } from '../../shared/event-name'

/** Vercel's webhooks. `data` is the event's `payload`. */
export const vercel: DefinedSender = defineSender({
  name: 'vercel',
  ...hmacInHeader({ header: 'x-vercel-signature', encoding: 'hex', hash: 'SHA-1' }),
  readEvent: (body) => ({
    event: eventName(body.type),
    deliveryId: body.id,
    data: body.payload ?? body,
  }),
  deadlineMs: 30_000,
})
