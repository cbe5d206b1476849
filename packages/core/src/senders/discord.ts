import { ed25519PublicKey } from '../crypto/ed25519'
import { decode } from '../crypto/encoding'
import { expectArgument } from '../errors'
import { reply } from '../reply'
import { type DefinedSender, defineSender } from '../sender'
import { parseSignatureList } from '../signature/fields'
import { isRecord } from '../values'
import type { Envelope } from './envelope'

type Data<Fields> = Fields & Record<string, unknown>

/** Each interaction's `data`. The user and the token are in the event's `body`. */
export interface DiscordEvents {
  command: Data<{ name: string }>
  component: Data<{ custom_id: string }>
  autocomplete: Data<{ name: string }>
  modal: Data<{ custom_id: string }>
}

/** By the interaction's `type`. */
const NAMES = ['', '', 'command', 'component', 'autocomplete', 'modal']

/** Discord's interactions, which a handler answers with `reply`. The secret is the public key. */
export const discord: DefinedSender<DiscordEvents> = /* @__PURE__ */ defineSender({
  name: 'discord',
  readSignature: (header) => ({
    signatures: parseSignatureList(header('x-signature-ed25519')),
    timestamp: header('x-signature-timestamp'),
  }),
  writeSignature: ({ signature, timestamp }) => ({
    'x-signature-ed25519': signature,
    'x-signature-timestamp': `${timestamp}`,
  }),
  signedPrefix: ({ timestamp }) => `${timestamp}`,
  encoding: 'hex',
  ed25519: true,
  key(secret) {
    expectArgument(/^[\da-f]{64}$/i.test(secret), 'The public key is 64 hex digits')
    return ed25519PublicKey(decode(secret, 'hex'))
  },
  timestampUnit: 'seconds',
  // Event webhooks are another product, where 0 is the ping and 1 comes with an `event`.
  handshake({ type, event }) {
    if (type === 0) return reply(undefined, { status: 204 })
    return type === 1 && !event ? reply({ type }) : undefined
  },
  readEvent({ type, id, data, event }) {
    if (isRecord(event)) return { event: event.type, data: event.data }
    return { event: typeof type === 'number' && (NAMES[type] || `${type}`), deliveryId: id, data }
  },
  acknowledge: ({ body }) => (body.event ? reply(undefined, { status: 204 }) : undefined),
  needsReply: ({ body }) => !body.event,
  knownEvents: /* @__PURE__ */ NAMES.slice(2),
  deadlineMs: 3000,
})

/** See {@link Envelope}. */
export const discordEnvelope: Envelope = ({ event, data, deliveryId }) => {
  const type = NAMES.indexOf(event)
  expectArgument(type > 1, `Discord's events are ${NAMES.slice(2).join(', ')}`)
  return { body: { id: deliveryId, type, token: 'test-token', version: 1, data } }
}
