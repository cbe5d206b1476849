import { type DefinedSender, defineSender } from '@plugwire/core'
import { hmacInHeader } from '@plugwire/core/signing'
import { eventName } from '../../shared/event-name'

/** Paystack's webhooks, which are signed with the API's secret key and have no id. */
export const paystack: DefinedSender = defineSender({
  name: 'paystack',
  ...hmacInHeader({ header: 'x-paystack-signature', encoding: 'hex', hash: 'SHA-512' }),
  // `data.id` names a transaction or a transfer, which can have several events.
  readEvent: (body) => ({ event: eventName(body.event), data: body.data ?? body }),
  deadlineMs: 30_000,
})
