import { type DefinedSender, defineSender } from '@plugwire/core'
import { customProof, sha256Hex } from '@plugwire/core/signing'
import { eventName } from '../../shared/event-name'
import { signJwt, verifyJwt } from '../../shared/jwt'

const SIGNATURE = 'x-webhook-signature'
const ISSUER = 'netlify'

/** Netlify's outgoing webhooks. `data` is the whole body. */
export const netlify: DefinedSender = defineSender({
  name: 'netlify',
  ...customProof({
    signatureHeaders: [SIGNATURE],
    async verify({ secret, header, body }) {
      const claims = await verifyJwt(header(SIGNATURE), secret)
      if (claims?.iss !== ISSUER) return { valid: false }
      if (claims.sha256 === (await sha256Hex(body))) return { valid: true }
      return { valid: false, advice: 'The secret is right. Check that nothing rewrites the body' }
    },
    sign: async ({ secret, body }) => ({
      headers: {
        [SIGNATURE]: await signJwt({ iss: ISSUER, sha256: await sha256Hex(body) }, secret),
      },
    }),
  }),
  // The body's `id` is the deploy's, which all of its events share.
  readEvent: (body, header) => ({ event: eventName(header('x-netlify-event')), data: body }),
  apiKeyPattern: /^nf[pcoub]_/,
})
