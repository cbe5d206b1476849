import { type DefinedSender, defineSender } from '@plugwire/core'
import { fieldsOf, hmacInHeader } from '@plugwire/core/signing'
import { eventName } from '../../shared/event-name'

/** Lemon Squeezy's webhooks, which have no id. Custom data is in `body.meta`. */
export const lemonSqueezy: DefinedSender = defineSender({
  name: 'lemonSqueezy',
  ...hmacInHeader({ header: 'x-signature', encoding: 'hex' }),
  // The `X-Event-Name` header is not signed.
  readEvent: (body) => ({
    event: eventName(fieldsOf(body.meta).event_name),
    data: body.data ?? body,
  }),
})
