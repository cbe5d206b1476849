import { type DefinedSender, defineSender } from '@plugwire/core'
import { standardWebhooks } from '@plugwire/core/senders'

/** Dodo Payments' webhooks. `data` is the event's `data`. */
export const dodoPayments: DefinedSender = defineSender({
  ...standardWebhooks,
  name: 'dodoPayments',
  ed25519: false,
})
