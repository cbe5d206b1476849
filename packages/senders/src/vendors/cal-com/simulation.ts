import type { Vendor } from '../../simulation'
import { calCom } from './sender'

const booking = (status: string): object => ({
  uid: 'booking-sample',
  bookingId: 1001,
  title: 'Product demo',
  startTime: '2026-01-15T09:30:00Z',
  endTime: '2026-01-15T10:00:00Z',
  attendees: [{ email: 'guest@example.com', timeZone: 'Europe/London' }],
  status,
})

/** See {@link Vendor}. */
export const simulation: Vendor = {
  sender: calCom,
  envelope: ({ event, data, now }) => ({
    body: { triggerEvent: event, createdAt: new Date(now).toISOString(), payload: data },
  }),
  samples: { BOOKING_CREATED: booking('ACCEPTED'), BOOKING_CANCELLED: booking('CANCELLED') },
  exampleSecret: 'an-example-webhook-secret',
  retries: { gaps: [], summary: 'No retries are assumed' },
  facts: {
    title: 'Cal.com',
    secret: 'The secret that you typed for the webhook',
    events: '`triggerEvent`, such as `BOOKING_CREATED`',
    data: "the body's `payload`",
    unsigned: 'The time of sending',
    checkedAgainst: 'docs',
    unconfirmed: [
      "The signature comes from an older copy of Cal.com's source.",
      'The deadline and the retries are not known.',
    ],
    notes: [
      'A webhook with no secret is unsigned, and is refused.',
      'A custom payload with no `triggerEvent` is named `message`. `data` is then the whole body: its JSON, or else its text.',
      "Events have no id, so a repeat runs its handler again. With `dedupe: 'body'`, equal bodies run once.",
    ],
  },
}
