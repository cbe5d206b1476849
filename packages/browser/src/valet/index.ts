export type { Unsubscribe } from '../listeners'
export { ValetClient } from './client'
export { ValetError, type ValetErrorCode } from './errors'
export type { Convo, ConvoEvents, ErrorEvent, Session, ValetOptions } from './types'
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
  ReadyEvent,
  TurnDoneEvent,
  TypingEvent,
} from './wire'
