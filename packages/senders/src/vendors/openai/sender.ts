import { type DefinedSender, defineSender } from '@plugwire/core'
import { standardWebhooks } from '@plugwire/core/senders'
import { fromText } from '@plugwire/core/signing'

const PREFIX = 'whsec_'

/** OpenAI's webhooks. `data` is the event's `data`, which has the id of what to fetch. */
export const openai: DefinedSender = defineSender({
  ...standardWebhooks,
  name: 'openai',
  // As in OpenAI's library, only a secret with the prefix is decoded. An empty key is refused.
  key: (secret) =>
    secret.startsWith(PREFIX)
      ? (fromText(secret.slice(PREFIX.length), 'base64') ?? new Uint8Array())
      : new TextEncoder().encode(secret),
  ed25519: false,
  deadlineMs: 3000,
})
