import { type DefinedSender, defineSender, parseJson } from '@plugwire/core'
import {
  customProof,
  fromText,
  signWithPrivateKey,
  toText,
  verifyWithPublicKey,
} from '@plugwire/core/signing'
import { readEpoch, writeSeconds } from '../../shared/epoch'
import { eventName } from '../../shared/event-name'
import { unwrapList, wrapList } from '../../shared/list-body'

const SIGNATURE = 'x-twilio-email-event-webhook-signature'
const TIMESTAMP = 'x-twilio-email-event-webhook-timestamp'
const algorithm = 'ECDSA-P256'

/** Every P-256 public key in SPKI has these first bytes and this length. */
const PUBLIC_KEY = /^MFkwEwYHKoZIzj0CAQYIKoZIzj0DAQcDQgAE[\dA-Za-z+/]{86}(==)?$/

/** SendGrid's Event Webhook. The secret is its public key, and `data` is one event of the batch. */
export const sendgrid: DefinedSender = defineSender({
  name: 'sendgrid',
  ...customProof({
    signatureHeaders: [SIGNATURE],
    signsTime: true,
    async verify({ secret: publicKey, header, body }) {
      const time = header(TIMESTAMP)
      if (!time) return { valid: false, reason: 'missing_timestamp' }
      const signature = fromText(header(SIGNATURE), 'base64')
      return {
        valid: await verifyWithPublicKey({ algorithm, publicKey, data: [time, body], signature }),
        signedAt: readEpoch(time) * 1000,
      }
    },
    async sign({ privateKey, body, now }) {
      const time = writeSeconds(now)
      const signature = await signWithPrivateKey({ algorithm, privateKey, data: [time, body] })
      return { headers: { [SIGNATURE]: toText(signature, 'base64'), [TIMESTAMP]: time } }
    },
  }),
  // With no bytes, a secret that is not a public key is refused at start-up.
  key(secret) {
    const text = secret.replace(/-----[\w ]+-----|\s/g, '')
    return fromText(PUBLIC_KEY.exec(text)?.[0], 'base64') ?? new Uint8Array()
  },
  parse(text) {
    const parsed = parseJson(text)
    return Array.isArray(parsed) ? wrapList(parsed) : parsed
  },
  splitBatch: unwrapList,
  readEvent: (body) => ({ event: eventName(body.event), deliveryId: body.sg_event_id, data: body }),
  secretName: 'the verification key',
  apiKeyPattern: /^SG\./,
  // SendGrid retries for 24 hours, and may keep the first timestamp.
  toleranceSeconds: 25 * 3600,
})
