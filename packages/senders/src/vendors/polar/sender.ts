import { type DefinedSender, defineSender, type Sender } from '@plugwire/core'
import { standardWebhooks } from '@plugwire/core/senders'
import { fromText, hmacSign, hmacVerify } from '@plugwire/core/signing'

/**
 * An older secret is the key as it is written, and a newer one is decoded first. Both can start
 * with `whsec_`, so both keys are tried, as Polar's library does. Signing uses the newer kind.
 */
const eitherKey: NonNullable<Sender['key']> = (secret) => {
  const decoded = fromText(secret.replace(/^whsec_/, ''), 'base64')
  if (!decoded) return new TextEncoder().encode(secret)
  // A bare prefix is no secret, and an empty key makes the receiver say so.
  if (!decoded.length) return decoded
  return {
    sign: (prefix, body, encoding) => hmacSign({ key: decoded, data: [prefix, body], encoding }),
    async verify(prefix, body, signature, encoding) {
      const signed = { data: [prefix, body], signature, encoding }
      return (
        (await hmacVerify({ ...signed, key: decoded })) || hmacVerify({ ...signed, key: secret })
      )
    },
  }
}

/** Polar's webhooks, with an older or a newer secret. `data` is the event's `data`. */
export const polar: DefinedSender = defineSender({
  ...standardWebhooks,
  name: 'polar',
  key: eitherKey,
  ed25519: false,
  apiKeyPattern: /^polar_(oat|pat|at)_/,
  deadlineMs: 10_000,
})
