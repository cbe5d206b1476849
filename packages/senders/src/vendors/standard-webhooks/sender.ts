export { standardWebhooks } from '@plugwire/core/senders'
