import { defineSender } from 'plugwire/core'

export const acme = defineSender<{ 'order.paid': { total: number } }>({
  name: 'acme',
  readSignature: (header) => ({
    signatures: header('acme-signature')?.split(' ') ?? [],
    timestamp: header('acme-time'),
  }),
  writeSignature: ({ signature, timestamp }) => ({
    'acme-signature': signature,
    'acme-time': `${timestamp}`,
  }),
  signedPrefix: ({ timestamp }) => `${timestamp}:`, // signed ahead of the body
  encoding: 'base64', // of the HMAC-SHA256
  timestampUnit: 'seconds',
  readEvent: (body) => ({ event: body.type, deliveryId: body.id, data: body.object }),
})
