import { fieldsOf } from '@plugwire/core/signing'
import { MINUTE } from '../../shared/time'
import type { Vendor } from '../../simulation'
import { jira } from './sender'

const issue = {
  id: '10001',
  key: 'SHOP-1',
  fields: {
    summary: 'The cart loses its items',
    issuetype: { name: 'Bug' },
    status: { name: 'To Do' },
  },
}

/** See {@link Vendor}. */
export const simulation: Vendor = {
  sender: jira,
  envelope: ({ event, data, deliveryId, now }) => ({
    headers: {
      'x-atlassian-webhook-identifier': deliveryId,
      'x-atlassian-webhook-flow': 'Primary',
    },
    body: { timestamp: now, ...fieldsOf(data), webhookEvent: event },
  }),
  samples: {
    'jira:issue_created': { issue },
    'jira:issue_updated': {
      issue,
      changelog: { items: [{ field: 'status', fromString: 'Backlog', toString: 'To Do' }] },
    },
    comment_created: { issue, comment: { id: '20001', body: 'It also happens on mobile.' } },
  },
  exampleSecret: 'an-example-webhook-secret',
  retries: {
    gaps: Array<number>(5).fill(10 * MINUTE),
    summary: '5 retries, 5 to 15 minutes apart, but none after a 400 or a 404',
    givesUp: (status) => status === 400 || status === 404,
    header: ['x-atlassian-webhook-retry', 1],
  },
  facts: {
    title: 'Jira',
    secret: "The webhook's secret",
    events: '`webhookEvent`, such as `jira:issue_created`',
    data: 'the whole body',
    unsigned: 'The id and the time of sending',
    checkedAgainst: 'vector',
    unconfirmed: [
      "The signature, its test vector, the fields and the retries come from a third party's copy.",
      'The deadline is not known.',
    ],
    notes: [
      'An id is unique only within one Jira site. If a receiver serves several sites, have its secret function name a `tenant` for each.',
      'A delivery with no body is named `message`.',
    ],
  },
}
