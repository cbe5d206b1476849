export {
  type SlackCommand,
  type SlackEnvelope,
  type SlackEvents,
  slack,
} from '@plugwire/core/senders'
