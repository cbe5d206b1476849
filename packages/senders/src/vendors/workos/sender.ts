import { type DefinedSender, defineSender } from '@plugwire/core'
import { parseSignatureFields } from '@plugwire/core/signing'
import { eventName } from '../../shared/event-name'

/** WorkOS's webhooks. The 180 s window is that of WorkOS's own Node library. */
export const workos: DefinedSender = defineSender({
  name: 'workos',
  readSignature: (header) => parseSignatureFields(header('workos-signature')),
  writeSignature: ({ signature, timestamp }) => ({
    'workos-signature': `t=${timestamp}, v1=${signature}`,
  }),
  signedPrefix: ({ timestamp }) => `${timestamp}.`,
  encoding: 'hex',
  timestampUnit: 'milliseconds',
  toleranceSeconds: 180,
  readEvent: (body) => ({
    event: eventName(body.event),
    deliveryId: body.id,
    data: body.data ?? body,
  }),
  apiKeyPattern: /^sk_/,
})
