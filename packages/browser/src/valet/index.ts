export type { Unsubscribe } from '../listeners'
export type {
  AnyServerEvent,
  ClientEventMap,
  ClientEventName,
  CloseReason,
  ValetClientConfig,
} from './aliases'
export { ValetClient } from './client'
export { ValetError, type ValetErrorCode } from './errors'
export type {
  ChaosConfig,
  Convo,
  ConvoEvents,
  ErrorEvent,
  OpenConvoOptions,
  SendOptions,
  Session,
  ValetConvo,
  ValetOptions,
} from './types'
export type {
  AttachmentPolicy,
  ClosedEvent,
  ConvoState,
  ConvoStateEvent,
  ConvoSummary,
  Lockout,
  Message,
  MessageEvent,
  MessageFile,
  Participant,
  PingEvent,
  ReadyEvent,
  TurnDoneEvent,
  TypingEvent,
} from './wire'
