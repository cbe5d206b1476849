import { type DefinedSender, defineSender, reply } from '@plugwire/core'
import { customProof, fieldsOf, hmacSign, hmacVerify } from '@plugwire/core/signing'
import { eventName } from '../../shared/event-name'

const SIGNATURE = 'twitch-eventsub-message-signature'
const TIMESTAMP = 'twitch-eventsub-message-timestamp'
const ID = 'twitch-eventsub-message-id'
const encoding = 'hex'

/** The id and the time are signed with nothing between them, so only a strict form keeps them apart. */
const RFC_3339 = /^(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(?:\.(\d+))?(Z|[+-]\d\d:\d\d)$/

function readTime(text: string): number {
  const [, seconds, fraction = '', zone] = RFC_3339.exec(text) ?? []
  // Only three digits are certain to parse on every runtime.
  const milliseconds = fraction.padEnd(3, '0').slice(0, 3)
  return seconds ? Date.parse(`${seconds}.${milliseconds}${zone}`) : Number.NaN
}

/** The header that names a message's type is unsigned, so the body decides. */
function typeOf(body: Record<string, unknown>): 'notification' | 'challenge' | 'revocation' {
  if (body.event || body.events) return 'notification'
  if (typeof body.challenge === 'string') return 'challenge'
  const { status = 'enabled' } = fieldsOf(body.subscription)
  return status === 'enabled' ? 'notification' : 'revocation'
}

/**
 * Twitch's EventSub. The event is the subscription's type, and `data` is the body's `event`. When
 * Twitch ends a subscription, the event is `revocation` and `data` is the subscription.
 */
export const twitch: DefinedSender = defineSender({
  name: 'twitch',
  ...customProof({
    signatureHeaders: [SIGNATURE],
    signsTime: true,
    async verify({ secret: key, header, body }) {
      const time = header(TIMESTAMP)
      if (!time) return { valid: false, reason: 'missing_timestamp' }
      const signature = header(SIGNATURE)?.replace(/^sha256=/, '')
      const data = [header(ID) ?? '', time, body]
      const valid = await hmacVerify({ key, data, encoding, signature })
      return { valid, signedAt: readTime(time) }
    },
    async sign({ secret: key, deliveryId, body, now }) {
      const time = new Date(now).toISOString().replace('Z', '000000Z')
      const signature = await hmacSign({ key, data: [deliveryId, time, body], encoding })
      return {
        headers: { [ID]: deliveryId, [TIMESTAMP]: time, [SIGNATURE]: `sha256=${signature}` },
      }
    },
  }),
  handshakes: {
    verified(body, { warn }) {
      const type = typeOf(body)
      // With no handler for it, the events would stop and nothing would say why.
      if (type === 'revocation') warn('Twitch revoked a subscription. See the revocation event')
      return type === 'challenge' ? reply(body.challenge) : undefined
    },
  },
  readEvent: (body, header) => ({
    deliveryId: header(ID),
    ...(typeOf(body) === 'revocation'
      ? { event: 'revocation', data: body.subscription }
      : { event: eventName(fieldsOf(body.subscription).type), data: body.event ?? body.events }),
  }),
  toleranceSeconds: 600,
})
