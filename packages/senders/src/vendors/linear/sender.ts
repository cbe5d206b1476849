export { type LinearEnvelope, linear } from '@plugwire/core/senders'
