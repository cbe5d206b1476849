export { type DiscordEvents, discord } from '@plugwire/core/senders'
