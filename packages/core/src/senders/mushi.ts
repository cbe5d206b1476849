import type { MushiEnvelope, MushiEvents } from '../mushi/events'
import { defineSender, type Sender } from '../sender'
import { parseSignatureFields } from '../signature/fields'
import { isText } from '../values'

/**
 * Mushi's plugin webhooks. Its `X-Mushi-Event` and `X-Mushi-Delivery` headers are unsigned and go
 * unread. The `sha256=` form of its reward events has no timestamp, so it is never accepted.
 */
export const mushi: Sender<MushiEvents, MushiEnvelope> = /* @__PURE__ */ defineSender({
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
  deadlineMs: 8000,
})
