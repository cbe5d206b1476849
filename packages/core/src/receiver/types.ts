import type { BodyError } from '../body-errors'
import type { RawBody } from '../bytes'
import type { Delivery } from '../delivery'
import type { AnswerCode } from '../errors'
import type { HeadersInput } from '../headers'

/** What an adapter got of a request's body. */
export interface BodyRead {
  rawBody?: RawBody | undefined
  /** The answer if there is no `rawBody`, or if it was rebuilt from text and does not verify. */
  bodyError?: BodyError | undefined
}

/** What a platform such as Workers passes beside a request. */
export interface Platform {
  /** The bindings and variables. */
  env?: unknown
  /** Keeps the platform running until a promise settles. */
  waitUntil?: ((promise: Promise<unknown>) => void) | undefined
}

/** What `admit` made of a request's headers. Give it to the body's reader, then to the receiver. */
export interface Admission {
  /** The answer, if the headers rule the request out. That ends the request. */
  readonly refusal?: Answer | undefined
  /** How much of the body may be read. */
  readonly limit: number
  /** Counts this many bytes in all against `maxBufferedBytes`. False means stop reading. */
  hold(size: number): boolean
  /** Stops counting them. Call it if the request will not reach the receiver. */
  release(): void
}

/** One request, as a receiver takes it. */
export interface ReceiverRequest<Context = unknown> extends BodyRead, Platform {
  headers: HeadersInput
  /** The whole URL as it reached this server, for senders that sign it or use its query. */
  url?: string | undefined
  /** Default `POST`. */
  method?: string | undefined
  /** From `admit`, if the adapter called it. */
  admission?: Admission | undefined
  /** The framework's own request or context. */
  context?: Context
}

/** What to send back. `body` is `{ ok: true }`, `{ ok: false, error: { code } }` or a reply's. */
export interface Answer {
  status: number
  body: unknown
  headers?: Record<string, string>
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
  /** The same, for these headers: less for an unsigned handshake. */
  readonly bodyLimit: (headers: HeadersInput) => number
  /** Gives the answer if the headers alone rule the request out. That ends the request. */
  readonly precheck: (headers: HeadersInput) => Answer | undefined
  /** Handles a queued delivery, without verifying it again. Rejects with a `PlugwireError` on failure. */
  readonly run: (delivery: Delivery, context?: Context, platform?: Platform) => Promise<void>
}

/** The receiver that `createReceiver` makes. */
export interface ClosableReceiver<Context = unknown> extends Receiver<Context> {
  /** Refuses new deliveries with 503, and resolves when running handlers have settled or timed out. */
  readonly close: () => Promise<void>
}

/** Where a receiver keeps its own `admit`. It is not copied to a wrapper, whose `precheck` must run. */
export const ADMIT: unique symbol = /* @__PURE__ */ Symbol.for('plugwire.admit')

/** Where a receiver keeps what `describeReceiver` gives. It is copied to a wrapper. */
export const DESCRIPTION: unique symbol = /* @__PURE__ */ Symbol.for('plugwire.description')

/** Where a delivery came in: the framework's context, and the platform's values. */
export interface Origin extends Platform {
  context?: unknown
}
