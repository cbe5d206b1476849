import { type DefinedSender, defineSender } from '@plugwire/core'
import { hmacInHeader } from '@plugwire/core/signing'
import { eventName } from '../../shared/event-name'

/** Typeform's webhooks. `data` is the event's `form_response`. */
export const typeform: DefinedSender = defineSender({
  name: 'typeform',
  ...hmacInHeader({ header: 'typeform-signature', label: 'sha256=', encoding: 'base64' }),
  readEvent: (body) => ({
    event: eventName(body.event_type),
    deliveryId: body.event_id,
    data: body.form_response ?? body,
  }),
  apiKeyPattern: /^tfp_/,
  deadlineMs: 30_000,
})
