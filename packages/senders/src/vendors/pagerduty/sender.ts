import { type DefinedSender, defineSender } from '@plugwire/core'
import { fieldsOf, hmacInHeader } from '@plugwire/core/signing'
import { eventName } from '../../shared/event-name'

/** PagerDuty's v3 webhooks. `data` is the body's `event.data`. */
export const pagerduty: DefinedSender = defineSender({
  name: 'pagerduty',
  ...hmacInHeader({ header: 'x-pagerduty-signature', label: 'v1=', encoding: 'hex' }),
  readEvent(body) {
    // Not `X-Webhook-Id`, which is unsigned.
    const { event_type, id, data } = fieldsOf(body.event)
    return { event: eventName(event_type), deliveryId: id, data: data ?? body }
  },
  deadlineMs: 5000,
})
