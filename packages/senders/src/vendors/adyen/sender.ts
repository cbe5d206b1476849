import {
  type DefinedSender,
  defineSender,
  PlugwireError,
  type ProofResult,
  reply,
} from '@plugwire/core'
import { customProof, fieldsOf, fromText, hmacSign, hmacVerify } from '@plugwire/core/signing'
import { eventName } from '../../shared/event-name'
import { readJson } from '../../shared/read-json'
import { itemsOf, signatureOf, signedText, withItems, withSignature } from './items'

type Fields = Record<string, unknown>

const SIGNATURE = 'hmacsignature'
const encoding = 'base64'

/** A secret that is not hex gives no bytes, and is then refused at start-up. */
const keyOf = (secret: string): Uint8Array => fromText(secret.trim(), 'hex') ?? new Uint8Array()

/** One item that fails refuses them all, so a forger can't ride along with a genuine one. */
async function verifyItems(key: Uint8Array, body: Fields): Promise<ProofResult> {
  const items = itemsOf(body)
  if (!items.length || !items.every(signatureOf)) {
    const advice = "Generate an HMAC key in the webhook's settings, and choose JSON as its method"
    return { valid: false, reason: 'missing_signature', advice }
  }
  for (const item of items) {
    const data = signedText(item)
    if (!data || !(await hmacVerify({ key, data, encoding, signature: signatureOf(item) }))) {
      return { valid: false }
    }
  }
  return { valid: true, body }
}

async function signItem(key: Uint8Array, item: Fields): Promise<Fields> {
  const data = signedText(item)
  if (data) return withSignature(item, await hmacSign({ key, data, encoding }))
  const message = "Adyen's signed fields are plain values, and only merchantReference has colons"
  throw new PlugwireError('INVALID_ARGUMENT', message)
}

/**
 * Adyen's webhooks. For payments, the event is an item's `eventCode` and `data` is the item. For
 * those that are signed in a header, they are the body's `type` and `data`.
 */
export const adyen: DefinedSender = defineSender({
  name: 'adyen',
  ...customProof({
    async verify({ secret, header, body }) {
      const key = keyOf(secret)
      const signature = header(SIGNATURE)
      if (!signature) return verifyItems(key, fieldsOf(readJson(body)))
      return { valid: await hmacVerify({ key, data: body, encoding, signature }) }
    },
    async sign({ secret, body }) {
      const key = keyOf(secret)
      const parsed = fieldsOf(readJson(body))
      const items = await Promise.all(itemsOf(parsed).map((item) => signItem(key, item)))
      if (items.length) return { rawBody: JSON.stringify(withItems(parsed, items)) }
      return { headers: { [SIGNATURE]: await hmacSign({ key, data: body, encoding }) } }
    },
  }),
  key: keyOf,
  splitBatch(body) {
    const items = itemsOf(body)
    return items.length ? items.map((item) => withItems(body, [item])) : undefined
  },
  readEvent(body) {
    const [item] = itemsOf(body)
    return item
      ? { event: eventName(item.eventCode), data: item }
      : { event: eventName(body.type), data: body.data ?? body }
  },
  dedupe: 'body',
  // Adyen's duplicates may differ in unsigned fields, and so could a replay.
  stablePart: (body) => itemsOf(body).map(signedText)[0] ?? body,
  // Older webhooks take no other answer for a success.
  acknowledge: () => reply('[accepted]'),
  secretName: 'the HMAC key',
  apiKeyPattern: /^AQE/,
  deadlineMs: 10_000,
})
