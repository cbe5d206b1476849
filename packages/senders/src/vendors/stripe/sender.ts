export { type StripeSender, stripe } from '@plugwire/core/senders'
