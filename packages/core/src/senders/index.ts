export type { MushiEnvelope, MushiEvents } from '../mushi/events'
export { mushi } from './mushi'
export { type TetherEnvelope, type TetherEvents, tether } from './tether'
