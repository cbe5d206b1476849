import { type DefinedSender, defineSender } from '@plugwire/core'
import { standardWebhooks } from '@plugwire/core/senders'
import { eventName } from '../../shared/event-name'

/** Replicate's webhooks, named by `status`. `data` is the whole prediction or training. */
export const replicate: DefinedSender = defineSender({
  ...standardWebhooks,
  name: 'replicate',
  ed25519: false,
  // The id is the header's: the body's `id` is the same in each of a prediction's updates.
  readEvent: (body, header) => ({
    event: eventName(body.status),
    deliveryId: standardWebhooks.readSignature(header).id,
    data: body,
  }),
  apiKeyPattern: /^r8_/,
  deadlineMs: 3000,
})
