import { type DefinedSender, defineSender } from '@plugwire/core'
import { hmacInHeader } from '@plugwire/core/signing'
import { eventName } from '../../shared/event-name'

/** Bitbucket Cloud's webhooks. `data` is the whole body, and nothing else is signed. */
export const bitbucket: DefinedSender = defineSender({
  name: 'bitbucket',
  ...hmacInHeader({ header: 'x-hub-signature', label: 'sha256=', encoding: 'hex' }),
  readEvent: (body, header) => ({
    event: eventName(header('x-event-key')),
    // Not `X-Hook-UUID`, which names the webhook.
    deliveryId: header('x-request-uuid'),
    data: body,
  }),
  apiKeyPattern: /^AT(ATT|CTT|BB)/,
  deadlineMs: 10_000,
})
