import { type DefinedSender, defineSender } from '@plugwire/core'
import { hmacInHeader } from '@plugwire/core/signing'
import { nameOrMessage } from '../../shared/name-or-message'

/** Vercel's webhooks. `data` is the event's `payload`. */
export const vercel: DefinedSender = defineSender({
  name: 'vercel',
  ...hmacInHeader({ header: 'x-vercel-signature', encoding: 'hex', hash: 'SHA-1' }),
  readEvent: (body) => ({
    event: nameOrMessage(body.type),
    deliveryId: body.id,
    data: body.payload ?? body,
  }),
  deadlineMs: 30_000,
})
