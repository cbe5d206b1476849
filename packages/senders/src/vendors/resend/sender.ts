import { type DefinedSender, defineSender } from '@plugwire/core'
import { standardWebhooks } from '@plugwire/core/senders'
import { writeSvixHeaders } from '../../shared/svix-headers'

/** Resend's webhooks, which Svix delivers. `data` is the event's `data`. */
export const resend: DefinedSender = defineSender({
  ...standardWebhooks,
  name: 'resend',
  writeSignature: writeSvixHeaders,
  ed25519: false,
})
