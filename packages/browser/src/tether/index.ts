export type { Unsubscribe } from '../listeners'
export { connectToTether } from './connect'
export type { TetherProtocol } from './protocol'
export type {
  ModuleEventListener,
  TetherConnection,
  TetherOptions,
  TetherParticipant,
  TetherState,
} from './types'
