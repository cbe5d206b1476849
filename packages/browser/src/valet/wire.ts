// Valet's JSON, with the names that its server uses.

/** Who wrote a message. */
export type Author = 'appuser' | 'ai_agent' | 'human_agent'

/** Where a convo stands. */
export type ConvoState =
  | 'open'
  | 'escalated'
  | 'resolved'
  | 'auto_resolved'
  | 'assumed_resolved'
  | 'rage_locked'
  | 'attempted_hack'
  | 'pending_feedback'

/** A message's author, as shown to the user. */
export interface Participant {
  id: string
  kind: Author
  name: string
  photo_url: string | null
  initial: string
}

/** A file that is attached to a message. */
export interface MessageFile {
  url: string
  filename: string
  content_type: string
  byte_size: number
}

/** One message. `content` is other people's text: never render it as HTML. */
export interface Message {
  id: string
  content: string
  from: Author
  turn_number: number
  created_at: string
  participant: Participant | null
  files: MessageFile[]
}

/** One entry of `listConvos`. */
export interface ConvoSummary {
  id: string
  state: ConvoState
  closed: boolean
  last_message_at: string | null
  created_at: string
}

/** What a user may upload. */
export interface AttachmentPolicy {
  max_files_per_message: number
  max_files_per_convo: number
  max_file_size_bytes: number
  allowed_mime_types: string[]
}

/** Whether a user is barred from chatting, and why. */
export interface Lockout {
  locked_out: boolean
  permanent: boolean
  expires_at: string | null
  reason: 'permanent' | 'rage' | 'hack' | null
  user_message: string | null
}

/** The stream is live. */
export interface ReadyEvent {
  type: 'ready'
  conn_id: string
}

/** A message, from any participant. */
export interface MessageEvent {
  type: 'message'
  action: 'create'
  agent_id: string
  convo_id: string
  message: Message
  /** Set if it came from the history and not from the stream. */
  from_reconcile?: true
}

/** Someone started or stopped. A message, an error, a turn's end or a new state also stops it. */
export interface TypingEvent {
  type: 'typing'
  convo_id: string
  kind: 'thinking' | 'typing'
  state: 'start' | 'stop'
  label: string
}

/** The convo's state changed. */
export interface ConvoStateEvent {
  type: 'convo_state'
  agent_id: string
  convo_id: string
  state: ConvoState
  prev_state: ConvoState
  closed_user_message: string | null
}

/** The agent has finished with the user's message. */
export interface TurnDoneEvent {
  type: 'turn_done'
  convo_id: string
  at: number
  reason: 'ok' | 'blocked' | 'rate_limited' | 'closed' | 'unavailable' | 'temporary_failure'
  retry_after_seconds?: number
}

/** The server is closing the stream. The client reconnects by itself. */
export interface ClosedEvent {
  type: 'closed'
  reason: 'server_cap' | 'shutdown' | 'auth_expiring' | 'stalled'
}

/** The server's sign of life. */
export interface PingEvent {
  type: 'ping'
}

/** The server could not finish a turn. Handlers get it with `error` and `phase: 'server'` added. */
export interface ServerErrorEvent {
  type: 'error'
  convo_id: string
  reason: 'temporary_failure'
  at: number
}

/** Every event on the stream. */
export type StreamEvent =
  | ReadyEvent
  | MessageEvent
  | TypingEvent
  | ConvoStateEvent
  | TurnDoneEvent
  | ClosedEvent
  | PingEvent
  | ServerErrorEvent
