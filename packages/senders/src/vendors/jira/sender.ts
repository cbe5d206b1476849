import { type DefinedSender, defineSender } from '@plugwire/core'
import { hmacInHeader } from '@plugwire/core/signing'
import { parseAnyBody, wholeBody } from '../../shared/any-body'
import { eventName } from '../../shared/event-name'

/** Jira Cloud's webhooks. `data` is the whole body. The id is not signed. */
export const jira: DefinedSender = defineSender({
  name: 'jira',
  ...hmacInHeader({ header: 'x-hub-signature', label: 'sha256=', encoding: 'hex' }),
  // A webhook can be set to leave out its body.
  parse: parseAnyBody,
  readEvent: (body, header) => ({
    event: eventName(body.webhookEvent),
    deliveryId: header('x-atlassian-webhook-identifier'),
    data: wholeBody(body),
  }),
  apiKeyPattern: /^AT[AC]TT/,
})
