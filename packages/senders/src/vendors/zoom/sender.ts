import { type DefinedSender, defineSender, reply } from '@plugwire/core'
import { customProof, fieldsOf, hmacSign, hmacVerify } from '@plugwire/core/signing'
import { readEpoch, writeSeconds } from '../../shared/epoch'
import { eventName } from '../../shared/event-name'

const SIGNATURE = 'x-zm-signature'
const TIMESTAMP = 'x-zm-request-timestamp'
const encoding = 'hex'

/** Zoom's examples show both units. As seconds this is in the year 5138, and as milliseconds 1973. */
const FIRST_IN_MILLISECONDS = 1e11

/** Zoom's webhooks. `data` is the event's `payload`. The URL validation is answered for you. */
export const zoom: DefinedSender = defineSender({
  name: 'zoom',
  ...customProof({
    signatureHeaders: [SIGNATURE],
    signsTime: true,
    async verify({ secret: key, header, body }) {
      const time = header(TIMESTAMP)
      if (!time) return { valid: false, reason: 'missing_timestamp' }
      const signature = header(SIGNATURE)?.replace(/^v0=/, '')
      const epoch = readEpoch(time)
      return {
        valid: await hmacVerify({ key, data: [`v0:${time}:`, body], encoding, signature }),
        signedAt: epoch < FIRST_IN_MILLISECONDS ? epoch * 1000 : epoch,
      }
    },
    async sign({ secret: key, body, now }) {
      const time = writeSeconds(now)
      const signature = await hmacSign({ key, data: [`v0:${time}:`, body], encoding })
      return { headers: { [SIGNATURE]: `v0=${signature}`, [TIMESTAMP]: time } }
    },
  }),
  handshakes: {
    // The answer signs the caller's text, so before verification it would forge any request.
    async verified(body, { secret: key }) {
      const { plainToken } = fieldsOf(body.payload)
      if (body.event !== 'endpoint.url_validation' || typeof plainToken !== 'string') return
      const encryptedToken = await hmacSign({ key, data: plainToken, encoding })
      return reply({ plainToken, encryptedToken })
    },
  },
  readEvent: (body) => ({ event: eventName(body.event), data: body.payload ?? body }),
  // The body has no id, but it has the event's time in milliseconds.
  dedupe: 'body',
  deadlineMs: 3000,
  // The last retry comes after 85 minutes and may keep the first timestamp. A 401 would end them.
  toleranceSeconds: 2 * 3600,
})
