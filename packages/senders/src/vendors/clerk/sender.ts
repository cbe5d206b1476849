import { type DefinedSender, defineSender } from '@plugwire/core'
import { standardWebhooks } from '@plugwire/core/senders'
import { writeSvixHeaders } from '../../shared/svix-headers'

/** Clerk's webhooks, which Svix delivers. `data` is the event's `data`. */
export const clerk: DefinedSender = defineSender({
  ...standardWebhooks,
  name: 'clerk',
  writeSignature: writeSvixHeaders,
  ed25519: false,
})
