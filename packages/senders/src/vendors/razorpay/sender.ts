import { type DefinedSender, defineSender } from '@plugwire/core'
import { hmacInHeader } from '@plugwire/core/signing'

/** Razorpay's webhooks. `data` is the event's `payload`. */
export const razorpay: DefinedSender = defineSender({
  name: 'razorpay',
  ...hmacInHeader({ header: 'x-razorpay-signature', encoding: 'hex' }),
  readEvent: (body, header) => ({
    event: body.event,
    deliveryId: header('x-razorpay-event-id'),
    data: body.payload,
  }),
  apiKeyPattern: /^rzp_(live|test)_/,
  deadlineMs: 5000,
})
