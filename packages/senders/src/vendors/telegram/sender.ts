import { type DefinedSender, defineSender } from '@plugwire/core'
import { customProof, isSameToken } from '@plugwire/core/signing'

const TOKEN = 'x-telegram-bot-api-secret-token'

/** A Telegram bot's updates. The event is the key beside `update_id`, and `data` is its value. */
export const telegram: DefinedSender = defineSender({
  name: 'telegram',
  ...customProof({
    signatureHeaders: [TOKEN],
    verify: async ({ secret, header }) => ({
      valid: await isSameToken(header(TOKEN), secret),
      advice: 'Check that secret is the secret_token that you gave setWebhook',
    }),
    sign: ({ secret }) => ({ headers: { [TOKEN]: secret } }),
  }),
  // Telegram takes no other secret. With no bytes, one such as the bot's token is refused at start-up.
  key: (secret) => new TextEncoder().encode(/^[\w-]{1,256}$/.test(secret) ? secret : ''),
  readEvent(body) {
    const [event, data] = Object.entries(body).find(([key]) => key && key !== 'update_id') ?? []
    return { event: event ?? 'message', deliveryId: body.update_id, data: data ?? body }
  },
  secretName: 'the secret_token that you gave setWebhook',
  apiKeyPattern: /^\d+:[\w-]+$/,
})
