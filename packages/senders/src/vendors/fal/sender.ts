import type { Proof } from '@plugwire/core'
import {
  customProof,
  fromText,
  provideWebCrypto,
  sha256Hex,
  signWithPrivateKey,
  toText,
  verifyWithPublicKey,
} from '@plugwire/core/signing'
import { readEpoch, writeSeconds } from '../../shared/epoch'
import {
  defineFetchingSender,
  type FetchingSender,
  type FetchOptions,
} from '../../shared/fetching-sender'
import { createKeyFetcher, PAUSE_MS } from '../../shared/key-fetcher'
import { readKeySet } from '../../shared/key-set'
import { refuseUntimely } from '../../shared/untimely'

const KEYS_URL = 'https://rest.fal.ai/.well-known/jwks.json'
const SIGNATURE = 'x-fal-webhook-signature'
const REQUEST_ID = 'x-fal-webhook-request-id'
const USER_ID = 'x-fal-webhook-user-id'
const TIME = 'x-fal-webhook-timestamp'
const algorithm = 'Ed25519'

const signedText = async (fields: string[], body: Uint8Array): Promise<string> =>
  [...fields, await sha256Hex(body)].join('\n')

async function readPublicKeys(text: string): Promise<Uint8Array[]> {
  const listed = await readKeySet(text, algorithm)
  const subtle = provideWebCrypto()
  return Promise.all(
    listed.map(async ({ key }) => new Uint8Array(await subtle.exportKey('spki', key))),
  )
}

async function anySigned(
  keys: Uint8Array[],
  data: string,
  signature: Uint8Array,
): Promise<boolean> {
  for (const publicKey of keys) {
    if (await verifyWithPublicKey({ algorithm, publicKey, data, signature })) return true
  }
  return false
}

function createProof({ fetch }: FetchOptions): Proof {
  const fetcher = createKeyFetcher(fetch, readPublicKeys)

  async function isSigned(data: string, signature: Uint8Array): Promise<boolean> {
    const { keys } = await fetcher.get(KEYS_URL)
    if (await anySigned(keys, data, signature)) return true
    // A request names no key, so a new key looks like a forgery until the set is fetched again.
    const { keys: current } = await fetcher.get(KEYS_URL, PAUSE_MS)
    return current !== keys && anySigned(current, data, signature)
  }

  return {
    signatureHeaders: [SIGNATURE],
    signsTime: true,
    async verify(input) {
      const { header, secret, body } = input
      // fal signs for every customer, and any of them can name this URL as a webhook.
      if (header(USER_ID) !== secret) {
        const advice = 'It is for another user. secret is your id, as in X-Fal-Webhook-User-Id'
        return { valid: false, advice }
      }
      const time = header(TIME)
      if (!time) return { valid: false, reason: 'missing_timestamp' }
      const signedAt = readEpoch(time) * 1000
      const untimely = refuseUntimely(signedAt, input)
      if (untimely) return untimely

      const id = header(REQUEST_ID)
      const signature = fromText(header(SIGNATURE), 'hex')
      const isValid =
        id &&
        signature?.length === 64 &&
        (await isSigned(await signedText([id, secret, time], body), signature))
      if (isValid) return { valid: true, signedAt }
      return { valid: false, advice: 'The user id is right. Check that nothing rewrites the body' }
    },
    async sign({ secret, privateKey, body, deliveryId, now }) {
      const time = writeSeconds(now)
      const data = await signedText([deliveryId, secret, time], body)
      const signature = toText(await signWithPrivateKey({ algorithm, privateKey, data }), 'hex')
      return {
        headers: {
          [REQUEST_ID]: deliveryId,
          [USER_ID]: secret,
          [TIME]: time,
          [SIGNATURE]: signature,
        },
      }
    },
  }
}

/** fal's webhooks, named `OK` or `ERROR`. The secret is your user id. `data` is the `payload`. */
export const fal: FetchingSender = defineFetchingSender<FetchOptions>((options) => ({
  name: 'fal',
  ...customProof(createProof(options)),
  readEvent: (body, header) => ({
    event: body.status || 'message',
    deliveryId: body.request_id ?? header(REQUEST_ID),
    data: body.payload ?? null,
  }),
  // The id names the job, so a failure must not hide a later success.
  readScope: ({ status }) => (typeof status === 'string' ? status : undefined),
  deadlineMs: 15_000,
}))

export type { FetchingSender, FetchOptions }
