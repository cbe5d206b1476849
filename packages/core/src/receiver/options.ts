import type { Logger } from '../logger'
import type { DeliveryQueue } from '../queue'
import type { Sender } from '../sender'
import type { ClockOptions } from '../signature/inspect'
import type { Secrets } from '../signature/keys'
import type { DeliveryStore } from '../store'
import type { Awaitable } from '../values'
import type { StandardSchema } from './schema'
import type { DeliveryEvent, Outcome } from './types'

/** A handler's second argument. The store's claim may add to it. */
export interface HandlerTools<Context = unknown> {
  /** Aborted after `timeoutMs`. */
  readonly signal: AbortSignal
  /** The framework's own request or context. */
  readonly context: Context
  /** The tenant that the secret function named. */
  readonly tenant: string | undefined
}

/** Handles one event. Throw to have it sent again; return `reply(…)` to choose the answer. */
export type Handler<Event = DeliveryEvent, Tools = HandlerTools> = (
  event: Event,
  tools: Tools,
) => unknown

/** A request's headers on every framework: index them in lower case, or call `get`. */
export type SecretHeaders = Readonly<Record<string, string | undefined>> & {
  get(name: string): string | null
}

/** Finds a request's secret. The headers are not verified yet. `null` means an unknown tenant. */
export type SecretFunction<Context = unknown> = (request: {
  headers: SecretHeaders
  context: Context
}) => Awaitable<Secrets | { secret: Secrets; tenant: string | undefined } | null>

/** Event names, each with the schema of its `data`. */
export type Schemas = Record<string, StandardSchema>

/** No schemas: the default of the type parameter. */
export type NoSchemas = Record<never, never>

type DataOf<Name, Events, S> = Name extends keyof S
  ? S[Name] extends { '~standard': { types?: { output: infer Output } | undefined } }
    ? Output
    : unknown
  : Name extends keyof Events
    ? Events[Name]
    : unknown

type EventOf<Name extends string, Events, Envelope, S> = Envelope &
  (Name extends '*'
    ? DeliveryEvent
    : // A sender with broader names says so by declaring `event` itself.
      DeliveryEvent<Envelope extends { event: string } ? string : Name, DataOf<Name, Events, S>>)

/** The options of `createReceiver`. All the type parameters are inferred. */
export interface ReceiverOptions<
  Events = unknown,
  Envelope = unknown,
  Names extends string = string,
  S extends Schemas = NoSchemas,
  Context = unknown,
  Extras = unknown,
> extends ClockOptions {
  sender: Sender<Events, Envelope>
  /** A string, a list while rotating, or a function that finds each tenant's own. */
  secret: Secrets | SecretFunction<Context>
  /** Handlers by event name. `'*'` gets the events that have none. */
  on: {
    [Name in Names | (keyof Events & string) | '*']?:
      | Handler<
          NoInfer<EventOf<Name, Events, Envelope, S>>,
          NoInfer<HandlerTools<Context> & Extras>
        >
      | undefined
  }
  /** Standard Schemas by event name. Each validates and types that event's `data`. */
  schemas?: S | undefined
  /** Keeps this endpoint's ids apart from others'. Required with `store` or `queue`. */
  name?: string | undefined
  /** Where deliveries are claimed and remembered. Default `memoryStore()`. */
  store?: DeliveryStore<Extras> | ((context: Context) => DeliveryStore<Extras>) | undefined
  /** Keeps each delivery for a worker, and answers 200. Default: handlers are awaited. */
  queue?: DeliveryQueue | ((context: Context) => DeliveryQueue) | undefined
  /** With `'body'`, the id is a digest of the signed bytes. That merges identical events. */
  dedupe?: 'body' | undefined
  /** Default: the sender's, else 5 MiB. */
  maxBodyBytes?: number | undefined
  /** How long a handler may run. Default 25,000. */
  timeoutMs?: number | undefined
  /** Default: the console. */
  logger?: Logger | undefined
  /** Called once per request, for metrics. It is not awaited. */
  onOutcome?: ((outcome: Outcome) => unknown) | undefined
}
