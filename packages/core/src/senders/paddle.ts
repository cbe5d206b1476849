import { type DefinedSender, defineSender } from '../sender'
import { parseSignatureFields } from '../signature/fields'
import type { Envelope } from './envelope'

/** Paddle Billing's webhooks. The 5 s window is that of Paddle's own Node library. */
export const paddle: DefinedSender = /* @__PURE__ */ defineSender({
  name: 'paddle',
  readSignature: (header) =>
    parseSignatureFields(header('paddle-signature')?.replaceAll(';', ','), 'ts=', 'h1='),
  writeSignature: ({ signature, timestamp }) => ({
    'paddle-signature': `ts=${timestamp};h1=${signature}`,
  }),
  signedPrefix: ({ timestamp }) => `${timestamp}:`,
  encoding: 'hex',
  timestampUnit: 'seconds',
  toleranceSeconds: 5,
  readEvent: (body) => ({ event: body.event_type, deliveryId: body.event_id, data: body.data }),
  apiKeyPattern: /^pdl_(live|sdbx)_apikey_/,
  deadlineMs: 5000,
})

/** See {@link Envelope}. */
export const paddleEnvelope: Envelope = ({ event, data, deliveryId, now }) => ({
  body: { event_id: deliveryId, event_type: event, occurred_at: new Date(now).toISOString(), data },
})
