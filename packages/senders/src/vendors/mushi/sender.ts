export { type MushiEnvelope, type MushiEvents, mushi } from '@plugwire/core/senders'
