import { type DefinedSender, defineSender } from '../sender'
import { parseSignatureFields } from '../signature/fields'
import { isText } from '../values'
import type { Envelope } from './envelope'
import { KNOWN_EVENTS, type MushiEnvelope, type MushiEvents } from './mushi-events'

/**
 * Mushi's plugin webhooks. Its `X-Mushi-Event` and `X-Mushi-Delivery` headers are unsigned and go
 * unread. The `sha256=` form of its reward events has no timestamp, so it is never accepted.
 */
export const mushi: DefinedSender<MushiEvents, MushiEnvelope> = /* @__PURE__ */ defineSender({
  name: 'mushi',
  readSignature: (header) => parseSignatureFields(header('x-mushi-signature')),
  writeSignature: ({ signature, timestamp }) => ({
    'x-mushi-signature': `t=${timestamp},v1=${signature}`,
  }),
  signedPrefix: ({ timestamp }) => `${timestamp}.`,
  encoding: 'hex',
  timestampUnit: 'milliseconds',
  readEvent({ event, deliveryId, data, occurredAt, projectId, pluginSlug }) {
    if (!isText(deliveryId)) throw new TypeError('The body has no deliveryId')
    return { event, deliveryId, data, occurredAt, projectId, pluginSlug }
  },
  knownEvents: /* @__PURE__ */ Object.keys(KNOWN_EVENTS),
  deadlineMs: 8000,
})

/** See {@link Envelope}. */
export const mushiEnvelope: Envelope = ({ event, data, deliveryId, now }) => {
  const [projectId, pluginSlug] = ['00000000-0000-4000-8000-000000000000', 'test-plugin']
  const occurredAt = new Date(now).toISOString()
  return {
    body: { event, deliveryId, occurredAt, projectId, pluginSlug, data },
    headers: {
      'x-mushi-event': event,
      'x-mushi-delivery': deliveryId,
      'x-mushi-project': projectId,
      'x-mushi-plugin': pluginSlug,
    },
  }
}
