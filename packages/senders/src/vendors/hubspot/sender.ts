import { type DefinedSender, defineSender, type SenderRequest } from '@plugwire/core'
import {
  customProof,
  type Data,
  fieldsOf,
  hmacSign,
  hmacVerify,
  sha256Hex,
} from '@plugwire/core/signing'
import { readEpoch } from '../../shared/epoch'
import { eventName } from '../../shared/event-name'
import { unwrapList, wrapList } from '../../shared/list-body'
import { readJson } from '../../shared/read-json'

const SIGNATURE = 'x-hubspot-signature-v3'
const TIMESTAMP = 'x-hubspot-request-timestamp'
const encoding = 'base64'

/** HubSpot decodes these escapes in the URL before it signs, and no others. */
const DECODED = /%(3A|2F|3F|40|21|24|27|28|29|2A|2C|3B)/g

/** Carries an event's id from the proof, which may wait for a digest, to `readEvent`, which may not. */
const ID = Symbol('id')

const signed = ({ method, url, body }: Omit<SenderRequest, 'header'>, time: string): Data => [
  method,
  url.replace(DECODED, (code) => decodeURIComponent(code)),
  body,
  time,
]

/** Different events can share an `eventId`, so the id is a digest of all that a retry keeps. */
async function withId(event: unknown): Promise<object> {
  const kept = Object.entries(fieldsOf(event))
    .filter(([name]) => name !== 'attemptNumber')
    .sort(([one], [other]) => (one < other ? -1 : 1))
  return { ...fieldsOf(event), [ID]: await sha256Hex(JSON.stringify(kept)) }
}

/**
 * HubSpot's webhooks, by their v3 signature, which covers the URL. `data` is one event of the batch.
 * A workflow's request is one `message`, and has no id.
 */
export const hubspot: DefinedSender = defineSender({
  name: 'hubspot',
  ...customProof({
    signatureHeaders: [SIGNATURE],
    signsUrl: true,
    signsTime: true,
    async verify(request) {
      const { secret: key, header } = request
      const time = header(TIMESTAMP)
      if (!time) return { valid: false, reason: 'missing_timestamp' }
      const data = signed(request, time)
      const valid = await hmacVerify({ key, data, encoding, signature: header(SIGNATURE) })
      const events = valid && readJson(request.body)
      const body = Array.isArray(events)
        ? wrapList(await Promise.all(events.map(withId)))
        : undefined
      return { valid, signedAt: readEpoch(time), body }
    },
    async sign(request) {
      const time = `${Math.floor(request.now)}`
      const data = signed(request, time)
      const signature = await hmacSign({ key: request.secret, data, encoding })
      return { headers: { [SIGNATURE]: signature, [TIMESTAMP]: time } }
    },
  }),
  splitBatch: unwrapList,
  readEvent: (body) => ({
    event: eventName(body.subscriptionType),
    deliveryId: Reflect.get(body, ID),
    data: Object.fromEntries(Object.entries(body)),
  }),
  stablePart: (body) => Reflect.get(body, ID) ?? body,
  secretName: "the app's client secret",
  apiKeyPattern: /^pat-[a-z]+\d-/,
  deadlineMs: 5000,
})
