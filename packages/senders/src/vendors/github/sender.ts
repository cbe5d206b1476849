export { type GitHubEnvelope, type GitHubSender, github } from '@plugwire/core/senders'
