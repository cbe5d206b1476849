import { type DefinedSender, defineSender } from '@plugwire/core'
import { customProof, hmacSign, hmacVerify } from '@plugwire/core/signing'

const SIGNATURE = 'x-square-hmacsha256-signature'

/** Square's webhooks, which sign the URL that was registered. `data` is the event's `data`. */
export const square: DefinedSender = defineSender({
  name: 'square',
  ...customProof({
    signatureHeaders: [SIGNATURE],
    signsUrl: true,
    async verify({ secret: key, url, body, header }) {
      const signature = header(SIGNATURE)
      return { valid: await hmacVerify({ key, data: [url, body], encoding: 'base64', signature }) }
    },
    sign: async ({ secret: key, url, body }) => ({
      headers: { [SIGNATURE]: await hmacSign({ key, data: [url, body], encoding: 'base64' }) },
    }),
  }),
  readEvent: (body) => ({ event: body.type, deliveryId: body.event_id, data: body.data }),
  apiKeyPattern: /^(EAAA|sq0[a-z]{3}-)/,
  deadlineMs: 10_000,
})
