import { type DefinedSender, defineSender } from '@plugwire/core'
import { customProof, fieldsOf, hmacSign, hmacVerify } from '@plugwire/core/signing'
import { readEpoch, writeSeconds } from '../../shared/epoch'
import { eventName } from '../../shared/event-name'
import { readJson } from '../../shared/read-json'

const encoding = 'hex'

/** Mailgun's webhooks, which sign a time and a token but not the event. `data` is `event-data`. */
export const mailgun: DefinedSender = defineSender({
  name: 'mailgun',
  ...customProof({
    signsTime: true,
    async verify({ secret: key, body: bytes }) {
      const body = fieldsOf(readJson(bytes))
      const block = fieldsOf(body.signature)
      const { timestamp, token } = block
      // A subaccount's event is also signed with its parent's key.
      const signature = [block.signature, block['parent-signature']].filter(Boolean)
      if (!signature.length || typeof token !== 'string' || !token) {
        return { valid: false, reason: 'missing_signature' }
      }
      if (typeof timestamp !== 'string' && typeof timestamp !== 'number') {
        return { valid: false, reason: 'missing_timestamp' }
      }
      const valid = await hmacVerify({ key, data: `${timestamp}${token}`, encoding, signature })
      return { valid, signedAt: readEpoch(`${timestamp}`) * 1000, body }
    },
    async sign({ secret: key, body, deliveryId: token, now }) {
      const timestamp = writeSeconds(now)
      const signature = await hmacSign({ key, data: timestamp + token, encoding })
      const signed = { ...fieldsOf(readJson(body)), signature: { timestamp, token, signature } }
      return { rawBody: JSON.stringify(signed) }
    },
  }),
  readEvent: (body) => ({
    event: eventName(fieldsOf(body['event-data']).event),
    // A captured signature fits any event. As the id, its token can be used only once.
    deliveryId: fieldsOf(body.signature).token,
    data: body['event-data'] ?? {},
  }),
  // So that `dedupe: 'body'` doesn't let a captured signature be used with another event.
  stablePart: (body) => fieldsOf(body.signature).token,
  // Mailgun retries for 8 hours, and may keep the first timestamp.
  toleranceSeconds: 9 * 3600,
})
