import { defineSender, type Sender, type TypedBodies } from '../sender'
import { parseSignatureFields } from '../signature/fields'
import { fieldsOf } from '../values'
import type { Envelope } from './envelope'

/** Stripe's sender, whose `typed` takes Stripe's own union of events. */
export interface StripeSender extends Sender {
  /** @example stripe.typed<Stripe.Event>() */
  typed<Union extends { type: string }>(): Sender<
    {
      [Event in Union as Event['type']]: Event extends { data: { object: infer Data } }
        ? Data
        : Event
    },
    TypedBodies<{ [Event in Union as Event['type']]: Event }>
  >
}

/** Stripe's webhooks. `data` is the event's `data.object`, or the whole of a thin event. */
export const stripe: StripeSender = /* @__PURE__ */ defineSender({
  name: 'stripe',
  readSignature: (header) => parseSignatureFields(header('stripe-signature')),
  writeSignature: ({ signature, timestamp }) => ({
    'stripe-signature': `t=${timestamp},v1=${signature}`,
  }),
  signedPrefix: ({ timestamp }) => `${timestamp}.`,
  encoding: 'hex',
  timestampUnit: 'seconds',
  readEvent: (body) => ({
    event: body.type,
    deliveryId: body.id,
    data: body.object === 'v2.core.event' ? body : (fieldsOf(body.data).object ?? body),
  }),
  // The answer approves or declines a card purchase.
  needsReply: ({ event }) => event === 'issuing_authorization.request',
  apiKeyPattern: /^[spr]k_(live|test)_/,
}) as StripeSender

/** See {@link Envelope}. */
export const stripeEnvelope: Envelope = ({ event, data, deliveryId, now }) => ({
  body: {
    id: deliveryId,
    object: 'event',
    type: event,
    created: Math.floor(now / 1000),
    livemode: false,
    data: { object: data },
  },
})
