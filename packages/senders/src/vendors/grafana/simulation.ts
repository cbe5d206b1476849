import { fieldsOf } from '@plugwire/core/signing'
import type { Vendor } from '../../simulation'
import { grafana } from './sender'

const group = (status: string): object => ({
  receiver: 'plugwire',
  orgId: 1,
  version: '1',
  groupKey: '{}:{alertname="SlowCheckout"}',
  alerts: [
    {
      status,
      labels: { alertname: 'SlowCheckout', service: 'shop' },
      annotations: { summary: 'Checkout takes over 2 s' },
      startsAt: '2026-01-15T09:30:00Z',
      fingerprint: 'fingerprint-sample',
    },
  ],
})

/** See {@link Vendor}. */
export const simulation: Vendor = {
  sender: grafana,
  envelope: ({ event, data }) => ({ body: { ...fieldsOf(data), status: event } }),
  samples: { firing: group('firing'), resolved: group('resolved') },
  exampleSecret: 'an-example-hmac-secret',
  retries: { gaps: [], summary: 'No retries are assumed' },
  facts: {
    title: 'Grafana',
    secret: "The contact point's HMAC secret",
    events: '`firing` or `resolved`',
    data: 'the whole body',
    unsigned: 'The time, unless you set a timestamp header',
    checkedAgainst: 'docs',
    unconfirmed: ['It is not known how Grafana retries.'],
    notes: [
      'If the contact point names its own headers, pass them to `grafana.with({ signatureHeader, timestampHeader })`.',
      'One event is a whole group of alerts, which are in `data.alerts`. It has no id, so a repeat runs its handler again.',
      'A custom payload is named `message`, unless its `status` is `firing` or `resolved`. It may be any JSON or text.',
    ],
  },
}
