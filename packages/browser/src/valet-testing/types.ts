import type {
  AttachmentPolicy,
  Author,
  ClosedEvent,
  Lockout,
  Message,
  StreamEvent,
} from '../valet/wire'

/** The stand-in's routes. `history` is the one that a client reconciles with. */
export type Route = 'session' | 'list' | 'history' | 'events' | 'send' | 'upload'

/** What happens to a request in place of, or before, its normal answer. */
export interface Fault {
  /** Answers with this status. */
  status?: number
  /** The `Retry-After` of a 429. Default 30. */
  retryAfterSeconds?: number
  /** Closes the connection with no answer. */
  drop?: boolean
  /** Holds the answer back. A history is read first, so it is out of date when it arrives. */
  delayMs?: number
  /** How many requests it applies to. Default 1. */
  times?: number
}

/** The options of `startValetServer`. */
export interface ValetServerOptions {
  /** The HS256 secret. Default: a random one. */
  secret?: string | undefined
  /** Default `test-company`. */
  companyApiKey?: string | undefined
  /** Default `test-agent`. */
  agentId?: string | undefined
  /** Default: a free one. The server listens on 127.0.0.1 only. */
  port?: number | undefined
  /** Default 15,000. */
  pingIntervalMs?: number | undefined
  /** Gives the agent's answer to a user's message. Default: the agent is silent. */
  reply?: ((text: string) => string | undefined | Promise<string | undefined>) | undefined
  /** Sent with each new session, and not enforced. Default: none is sent. */
  attachmentPolicy?: AttachmentPolicy | undefined
  /** Sent with each new session, and not enforced. Default: none is sent. */
  lockout?: Lockout | undefined
  /** Gives the size in bytes of the next piece of a stream. Default: whole events. */
  chunkSize?: (() => number) | undefined
}

/** A running stand-in for Valet. */
export interface ValetServer {
  /** The client's `baseUrl`. */
  readonly url: string
  readonly secret: string
  readonly companyApiKey: string
  readonly agentId: string
  /** The latest 10,000 requests, oldest first. */
  readonly requests: readonly { route: Route; status: number }[]
  /** Signs a 15-minute token for a user. `claims` add to or replace the usual ones. */
  mintToken(sourceKey: string, claims?: Record<string, unknown>): Promise<string>
  /** Makes a convo for a user, and gives its id. */
  createConvo(sourceKey: string): string
  /** Stores a message, and sends it to the convo's streams. */
  addMessage(convoId: string, content: string, from?: Author): Message
  /** Gives a convo's history. */
  messages(convoId: string): Message[]
  /** Sends any event to the convo's streams. `convo_id` is filled in. */
  emit(convoId: string, event: Pick<StreamEvent, 'type'> & Record<string, unknown>): void
  /** How many streams are open, on one convo or on all. */
  streamCount(convoId?: string): number
  /** Ends every stream with a `closed` event. */
  closeStreams(reason: ClosedEvent['reason']): void
  /** Cuts every stream off, along with what it had not yet sent. */
  dropStreams(): void
  /** Leaves every stream open but silent, with no pings. */
  stallStreams(): void
  /** Spoils the next request to a route. Faults apply in the order that they were added. */
  failNext(route: Route, fault: Fault): void
  close(): Promise<void>
}
