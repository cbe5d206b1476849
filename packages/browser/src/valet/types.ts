import type { Unsubscribe } from '../listeners'
import type { ValetError } from './errors'
import type { Phase } from './link'
import type { AttachmentPolicy, Lockout, StreamEvent } from './wire'

/** The options of `ValetClient`. */
export interface ValetOptions {
  /** The agent that the user chats with. */
  agentId: string
  /** Gets a new token from your backend. */
  fetchJwt: () => Promise<string> | string
  /** Default `https://api.valet.red`. */
  baseUrl?: string | undefined
  /** Logs routes, statuses and reconnects with `console.debug`; never a token or a message. */
  debug?: boolean | undefined
  /** The limit on one `fetchJwt` call. Default 10,000. */
  fetchJwtTimeoutMs?: number | undefined
  /** A stream that is silent for this long is replaced. Default 90,000. */
  idleTimeoutMs?: number | undefined
}

/** A new convo. */
export interface Session {
  convoId: string
  attachmentPolicy?: AttachmentPolicy
  lockout?: Lockout
}

/** A problem. If `convo.closed` is true by now, the client has given up. */
export interface ErrorEvent {
  error: ValetError
  phase: Phase
}

/** A convo's events, by name. */
export type ConvoEvents = {
  [Event in StreamEvent as Event['type']]: Event['type'] extends 'error' ? ErrorEvent : Event
}

/** An open convo. No method needs `this`. */
export interface Convo {
  readonly convoId: string
  /** True after `close()`, or after an error that retrying can't mend. */
  readonly closed: boolean
  /** Subscribes. The first `message` handlers also get the messages that came before them. */
  on<Name extends keyof ConvoEvents>(
    name: Name,
    handler: (event: ConvoEvents[Name]) => void,
  ): Unsubscribe
  /** Posts the user's message, once. It comes back, as does the reply, as a `message` event. */
  send(text: string, options?: { messageId?: string | undefined }): Promise<void>
  /** Uploads files as a draft. Pass the result to `send`. */
  uploadFiles(files: Iterable<Blob> | ArrayLike<Blob>): Promise<{ messageId: string }>
  /** Stops the stream, the timers, the handlers and any request that is under way. */
  close(): void
}
