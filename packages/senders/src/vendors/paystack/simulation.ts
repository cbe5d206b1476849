import { HOUR, MINUTE } from '../../shared/time'
import type { Vendor } from '../../simulation'
import { paystack } from './sender'

const money = { domain: 'test', status: 'success', amount: 240_000, currency: 'NGN' }

/** See {@link Vendor}. */
export const simulation: Vendor = {
  sender: paystack,
  envelope: ({ event, data }) => ({ body: { event, data } }),
  samples: {
    'charge.success': {
      ...money,
      id: 1001,
      reference: 'order-sample',
      channel: 'card',
      gateway_response: 'Approved by bank',
      customer: { customer_code: 'CUS_sample', email: 'buyer@example.com' },
    },
    'transfer.success': {
      ...money,
      id: 2001,
      transfer_code: 'TRF_sample',
      reason: 'Weekly payout',
    },
  },
  exampleSecret: 'sk_test_an-example-key',
  retries: {
    gaps: [...Array<number>(4).fill(3 * MINUTE), ...Array<number>(72).fill(HOUR)],
    summary: 'In live mode, 4 retries 3 minutes apart, then one each hour for 72 hours',
    accepts: (status) => status === 200,
  },
  facts: {
    title: 'Paystack',
    secret: "The API's secret key",
    events: '`event`, such as `charge.success`',
    data: "the body's `data`",
    unsigned: 'The time of sending',
    checkedAgainst: 'docs',
    unconfirmed: [
      "The deadline of 30 s, the retries and the need for a 200 come from a third party's copy.",
    ],
    notes: [
      "Events have no id, so a repeat runs its handler again. With `dedupe: 'body'`, equal bodies run once.",
    ],
  },
}
