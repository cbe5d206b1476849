export { paddle } from '@plugwire/core/senders'
