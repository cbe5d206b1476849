import type { Unsubscribe } from '../listeners'
import type { ValetError } from './errors'
import type { Phase } from './link'
import type { AttachmentPolicy, Lockout, ServerErrorEvent, StreamEvent } from './wire'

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
  /** Pauses each convo when the page is hidden, and resumes it when it is shown. Default off. */
  pauseOnHidden?: boolean | undefined
}

/** The argument of `openConvo`. */
export interface OpenConvoOptions {
  convoId: string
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
  /** Also `fetch`, for a refused send or upload. `ClientEventMap['error']` has that in its type. */
  phase: Phase
}

/** A convo's events, by name. */
export type ConvoEvents = {
  [Event in StreamEvent as Event['type']]: Event['type'] extends 'error'
    ? ErrorEvent | (ErrorEvent & ServerErrorEvent)
    : Event
}

/** A list of files, such as an array or an input's `files`. */
export type Files = Iterable<Blob> | ArrayLike<Blob>

/** What to attach to a message. Give one or the other. */
export interface SendOptions {
  /** Uploaded first, in one request. If that fails, the text is not sent. */
  files?: Files | null | undefined
  /** The result of `uploadFiles`, or the id in it. */
  messageId?: string | { messageId: string } | undefined
}

/** An open convo, or a test's double of one. No method needs `this`. */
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
  send(text: string, options?: SendOptions): Promise<void>
  /** Uploads files as a draft. Pass the result to `send`. */
  uploadFiles(files: Files): Promise<{ messageId: string }>
  /** Stops the stream, the timers, the handlers and any request that is under way. */
  close(): void
}

/** Switches that Valet's own client declares and never reads. They have no effect here either. */
export interface ChaosConfig {
  dropEvery?: number
  stallFor?: number
  forceReconnect?: boolean
}

/** The convo that `openConvo` gives. */
export interface ValetConvo extends Convo {
  /** Drops the stream, or leaves it to the other tabs. Handlers stay, and `send` still works. */
  pause(): void
  /** Connects again after `pause`, and delivers the messages that were missed. */
  resume(): void
  /** Has no effect. */
  _chaos: ChaosConfig
}
