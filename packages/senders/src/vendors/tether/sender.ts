export { type TetherEnvelope, type TetherEvents, tether } from '@plugwire/core/senders'
