import type { RawBody } from '../bytes'
import type { AnswerCode } from '../errors'
import type { HeadersInput } from '../headers'

/** Why an adapter could not get the bytes that were sent. */
export interface BodyError {
  code: 'BODY_TOO_LARGE' | 'BODY_CONSUMED' | 'BODY_INCOMPLETE'
  /** The cause and its fix, for the log. */
  message: string
}

/** What an adapter got of a request's body. */
export interface BodyRead {
  rawBody?: RawBody | undefined
  /** The answer if there is no `rawBody`, or if it was rebuilt from text and does not verify. */
  bodyError?: BodyError | undefined
}

/** One request, as a receiver takes it. */
export interface ReceiverRequest<Context = unknown> extends BodyRead {
  headers: HeadersInput
  /** The framework's own request or context. */
  context?: Context
}

/** What to send back. `body` is `{ ok: true }`, `{ ok: false, error: { code } }` or a reply's. */
export interface Answer {
  status: number
  body: unknown
  headers?: Record<string, string>
}

/** A verified delivery, as its handler gets it. */
export interface DeliveryEvent<Name extends string = string, Data = unknown> {
  /** The event's name. */
  event: Name
  /** The same on every retry. `undefined` if the sender gave none. */
  deliveryId: string | undefined
  /** The vendor's payload, after the event's schema if it has one. */
  data: Data
  /** The whole parsed body. */
  body: Record<string, unknown>
}

/** A verified delivery and whose it is. It survives a trip through JSON. */
export interface Delivery {
  event: DeliveryEvent
  tenant?: string | undefined
}

/** How one request ended. */
export interface Outcome {
  /** `ignored` means that no handler matched; `rejected` is a 4xx and `failed` a 5xx. */
  outcome: 'handled' | 'queued' | 'duplicate' | 'ignored' | 'handshake' | 'rejected' | 'failed'
  status: number
  code?: AnswerCode | undefined
  /** For `BAD_SIGNATURE` a code such as `replay_window_exceeded`, otherwise a sentence. */
  reason?: string | undefined
  event?: string | undefined
  deliveryId?: string | undefined
  tenant?: string | undefined
  durationMs: number
}

/** Turns a request into its answer. It never rejects. */
export interface Receiver<Context = unknown> {
  (request: ReceiverRequest<Context>): Promise<Answer>
  /** How much of a body an adapter may read. */
  readonly maxBodyBytes: number
  /** The same, for headers that passed `precheck`: less for an unsigned handshake. */
  readonly bodyLimit: (headers: HeadersInput) => number
  /** Gives the answer if the headers alone rule the request out. That ends the request. */
  readonly precheck: (headers: HeadersInput) => Answer | undefined
  /** Handles a queued delivery, without verifying it again. Rejects with a `PlugwireError` on failure. */
  readonly run: (delivery: Delivery, context?: Context) => Promise<void>
}
