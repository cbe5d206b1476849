import type { Proof } from '@plugwire/core'
import { customProof, fromText, signWithPrivateKey, toText } from '@plugwire/core/signing'
import { createCertificateCheck } from '../../shared/certificates'
import {
  defineFetchingSender,
  type FetchingSender,
  type FetchOptions,
} from '../../shared/fetching-sender'
import { parseIsoTime, refuseUntimely } from '../../shared/untimely'
import { crc32 } from './crc32'

const SIGNATURE = 'paypal-transmission-sig'
const ID = 'paypal-transmission-id'
const TIME = 'paypal-transmission-time'
const CERTIFICATE = 'paypal-cert-url'
const algorithm = 'RSA-SHA256'

/** The whole text is matched, which leaves no room for a port, a password or a query. */
const CERTIFICATE_URL =
  /^https:\/\/api(-m)?(\.sandbox)?\.paypal\.com\/v1\/notifications\/(certs\/)?[\w-]{1,100}$/

/** Every customer's webhooks have the same key. Only the webhook id, which is not sent, is yours. */
const signedText = (id: string, time: string, webhookId: string, body: Uint8Array): string =>
  [id, time, webhookId, crc32(body)].join('|')

function createProof({ fetch }: FetchOptions): Proof {
  const isSignedBy = createCertificateCheck(fetch)
  return {
    signatureHeaders: [SIGNATURE],
    signsTime: true,
    async verify(input) {
      const { header, secret, body } = input
      const time = header(TIME)
      if (!time) return { valid: false, reason: 'missing_timestamp' }
      const signedAt = parseIsoTime(time)
      const untimely = refuseUntimely(signedAt, input)
      if (untimely) return untimely

      const url = header(CERTIFICATE) ?? ''
      if (!CERTIFICATE_URL.test(url)) {
        return { valid: false, advice: "Paypal-Cert-Url is not one of PayPal's certificates" }
      }
      const id = header(ID)
      const signature = fromText(header(SIGNATURE), 'base64')
      if (!id || !signature) return { valid: false }
      const data = signedText(id, time, secret, body)
      if (await isSignedBy(url, { algorithm, data, signature })) return { valid: true, signedAt }
      const advice = "Check that secret is this webhook's id, and that nothing rewrites the body"
      return { valid: false, advice }
    },
    async sign({ secret, privateKey, body, deliveryId, now }) {
      const time = new Date(now).toISOString().replace(/\.\d+/, '')
      const data = signedText(deliveryId, time, secret, body)
      return {
        headers: {
          [ID]: deliveryId,
          [TIME]: time,
          [SIGNATURE]: toText(await signWithPrivateKey({ algorithm, privateKey, data }), 'base64'),
          [CERTIFICATE]: 'https://api.sandbox.paypal.com/v1/notifications/certs/CERT-plugwire-test',
          'paypal-auth-algo': 'SHA256withRSA',
        },
      }
    },
  }
}

/** PayPal's webhooks. The secret is the webhook's id. `data` is the event's `resource`. */
export const paypal: FetchingSender = defineFetchingSender<FetchOptions>((options) => ({
  name: 'paypal',
  ...customProof(createProof(options)),
  readEvent: (body) => ({
    event: body.event_type || 'message',
    deliveryId: body.id,
    data: body.resource,
  }),
}))

export type { FetchingSender, FetchOptions }
