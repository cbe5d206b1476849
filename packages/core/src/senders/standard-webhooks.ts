import { ed25519PublicKey } from '../crypto/ed25519'
import { decode } from '../crypto/encoding'
import type { HeaderReader } from '../headers'
import { type DefinedSender, defineSender } from '../sender'
import { isText } from '../values'
import type { Envelope } from './envelope'

/** The three headers come from one family, so that the id that dedupes is the one that is signed. */
const field = (header: HeaderReader, name: string): string | undefined =>
  header(`${header('webhook-signature') ? 'webhook' : 'svix'}-${name}`)

const labelOf = (signature: string): string => (signature.length > 44 ? 'v1a' : 'v1')

/**
 * Standard Webhooks, and Svix. A `whsec_` secret checks `v1` signatures, and a `whpk_` public key
 * checks `v1a` ones. An event with no name is called `message`.
 */
export const standardWebhooks: DefinedSender = /* @__PURE__ */ defineSender({
  name: 'standardWebhooks',
  readSignature(header) {
    const id = field(header, 'id')
    const list = (id && field(header, 'signature')) ?? ''
    const signatures = Array.from(
      list.matchAll(/(?:^|[\s,])(v1a?),([^\s,]*)/g),
      ([, label, text = '']) => (label === labelOf(text) ? text : ''),
    )
    return { id, signatures, timestamp: field(header, 'timestamp') }
  },
  writeSignature: ({ id, timestamp, signature }) => ({
    'webhook-id': `${id}`,
    'webhook-timestamp': `${timestamp}`,
    'webhook-signature': `${labelOf(signature)},${signature}`,
  }),
  signedPrefix: ({ id, timestamp }) => `${id}.${timestamp}.`,
  signsId: true,
  encoding: 'base64',
  ed25519: true,
  key(secret) {
    // Supabase shows the signature's version ahead of the secret.
    const bytes = decode(secret.trim().replace(/^(v1a?,)?wh(sec|pk)_/, ''), 'base64')
    return secret.includes('whpk_') ? ed25519PublicKey(bytes) : bytes
  },
  timestampUnit: 'seconds',
  readEvent: (body, header) => ({
    event: [body.type, body.event_type].find(isText) ?? 'message',
    deliveryId: field(header, 'id'),
    data: 'data' in body ? body.data : body,
  }),
  apiKeyPattern: /^(sk[-_]|re_)/,
  deadlineMs: 15_000,
})

/** See {@link Envelope}. */
export const standardWebhooksEnvelope: Envelope = ({ event, data, now }) => ({
  body: { type: event, timestamp: new Date(now).toISOString(), data },
})
