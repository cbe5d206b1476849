import { generateKeyPairSync } from 'node:crypto'
import * as senders from '@plugwire/core/senders'
import { SECRET } from './deliveries'

export const SENDERS = Object.fromEntries(
  Object.entries(senders).filter(([, one]) => one.readSignature),
)

const pair = generateKeyPairSync('ed25519').privateKey.export({ format: 'jwk' })
const hex = (text) => Buffer.from(text, 'base64url').toString('hex')

/** What a sender signs with, and what its receiver verifies with. */
export function keysOf(name) {
  if (name === 'discord') return { signing: hex(pair.d), secret: hex(pair.x) }
  const secret = name === 'standardWebhooks' ? `whsec_${btoa(SECRET)}` : SECRET
  return { signing: secret, secret }
}
