import { fieldsOf } from '@plugwire/core/signing'
import type { Vendor } from '../../simulation'
import { netlify } from './sender'

const deploy = {
  id: 'deploy-sample',
  site_id: 'site-sample',
  name: 'example-shop',
  title: 'Add the blue mugs',
  branch: 'main',
  context: 'production',
  ssl_url: 'https://shop.example',
}

/** See {@link Vendor}. */
export const simulation: Vendor = {
  sender: netlify,
  envelope: ({ event, data }) => ({ headers: { 'x-netlify-event': event }, body: fieldsOf(data) }),
  samples: {
    deploy_created: { ...deploy, state: 'ready', deploy_time: 42 },
    deploy_building: { ...deploy, state: 'building' },
    deploy_failed: { ...deploy, state: 'error', error_message: 'The build script failed' },
  },
  exampleSecret: 'an-example-jws-secret',
  retries: { gaps: [], summary: 'No retries are documented, so none are assumed' },
  facts: {
    title: 'Netlify',
    secret: 'The JWS secret token that you typed for the notification',
    events: 'The header `X-Netlify-Event`, such as `deploy_created`',
    data: 'the whole body',
    unsigned: "The event's name and the time",
    checkedAgainst: 'docs',
    unconfirmed: [
      "The token's claims and the header with the event's name come from a third party's copy of Netlify's docs.",
      'The deadline and the retries are not known.',
    ],
    notes: [
      "A delivery has no id and no signed time, so a captured request stays valid. Pass `dedupe: 'body'` to drop repeats, if no two of your events have the same body.",
      "The event's name is not signed. Check `data.state` before you act on a deploy.",
    ],
  },
}
