import type { Vendor } from '../../simulation'
import { lemonSqueezy } from './sender'

const buyer = { store_id: 1, customer_id: 42, user_email: 'buyer@example.com' }

const subscription = (status: string): object => ({
  type: 'subscriptions',
  id: '2001',
  attributes: { ...buyer, order_id: 1001, product_name: 'Team plan', status },
})

/** See {@link Vendor}. */
export const simulation: Vendor = {
  sender: lemonSqueezy,
  envelope: ({ event, data }) => ({
    headers: { 'x-event-name': event },
    body: { meta: { event_name: event, test_mode: true }, data },
  }),
  samples: {
    order_created: {
      type: 'orders',
      id: '1001',
      attributes: {
        ...buyer,
        status: 'paid',
        total: 2400,
        currency: 'USD',
        first_order_item: { product_name: 'Icon pack' },
      },
    },
    subscription_created: subscription('active'),
    subscription_cancelled: subscription('cancelled'),
  },
  exampleSecret: 'an-example-signing-secret',
  retries: {
    gaps: [5, 25, 125],
    summary: '3 retries, after 5, 25 and 125 s',
    accepts: (status) => status === 200,
  },
  facts: {
    title: 'Lemon Squeezy',
    secret: 'The signing secret that you typed for the webhook',
    events: '`meta.event_name`, such as `order_created`',
    data: "the body's `data`",
    unsigned: 'The time of sending',
    checkedAgainst: 'docs',
    unconfirmed: [
      "The retries and the need for a 200 come from a third party's copy.",
      'The deadline is not known.',
    ],
    notes: [
      "Events have no id, so a repeat runs its handler again. With `dedupe: 'body'`, equal bodies run once.",
      "A checkout's custom data is in `body.meta.custom_data`.",
    ],
  },
}
