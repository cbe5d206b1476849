import type { DeliveryEvent } from '../delivery'
import type { Logger } from '../logger'
import type { DeliveryQueue } from '../queue'
import type { Sender } from '../sender'
import type { ClockOptions } from '../signature/inspect'
import type { Secrets } from '../signature/keys'
import type { DeliveryStore } from '../store'
import type { Tracer } from '../tracer'
import type { Awaitable } from '../values'
import type { EventOf, Unknowns } from './event-types'
import type { StandardSchema } from './schema'
import type { Outcome } from './types'

/** A handler's second argument. The store's claim may add to it. */
export interface HandlerTools<Context = unknown> {
  /** Aborted after `timeoutMs`. A handler that has read it fails if it returns after that. */
  readonly signal: AbortSignal
  /** The framework's own request or context. */
  readonly context: Context
  /** The tenant that the secret function named. */
  readonly tenant: string | undefined
}

/** The rest of a handler's second argument. */
export interface PlatformTools<Env = unknown> {
  /** A Worker's bindings, or Hono's `c.env`. */
  readonly env: Env
  /** Lets work go on after the answer. Its failure is logged, and not retried. */
  readonly waitUntil: (work: PromiseLike<unknown>) => void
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

type FindSecret<Context, Bindings> = (
  request: { headers: SecretHeaders; context: Context } & Bindings,
) => Awaitable<Secrets | { secret: Secrets; tenant: string | undefined } | null>

/** Finds a request's secret. The headers are not verified yet. `null` means an unknown tenant. */
export type SecretFunction<Context = unknown, Env = unknown> = FindSecret<
  Context,
  unknown extends Env ? { env?: unknown } : { env: Env }
>

/** The address that the sender was given, or a function that works it out from the request. */
export type PublicUrl<Context = unknown, Env = unknown> =
  | string
  | ((request: {
      url: string
      headers: SecretHeaders
      context: Context
      env: Env
    }) => Awaitable<string>)

/** A store or a queue, or a function that gives it for each delivery. */
type Backend<Value, Context, Env> =
  Value | ((context: Context, platform: { env: Env }) => Awaitable<Value>) | undefined

/** Event names, each with the schema of its `data`. */
export type Schemas = Record<string, StandardSchema>

/** No schemas: the default of the type parameter. */
export type NoSchemas = Record<never, never>

/** The options of `createReceiver`. All the type parameters are inferred. */
export interface ReceiverOptions<
  Events = unknown,
  Envelope = unknown,
  Names extends string = string,
  S extends Schemas = NoSchemas,
  Context = unknown,
  Extras = unknown,
  Env = unknown,
  Strict extends boolean = false,
> extends ClockOptions {
  sender: Sender<Events, Envelope>
  /** A string, a list while rotating, or a function that finds each tenant's own. */
  secret: Secrets | FindSecret<Context, { env: Env }>
  /** Handlers by event name, or by a pattern such as `'invoice.*'`. `'*'` gets the events that have none. */
  on: {
    [Name in Names | (keyof Events & string) | '*']?:
      | Handler<
          NoInfer<EventOf<Name, Events, Envelope, S>>,
          NoInfer<HandlerTools<Context> & PlatformTools<Env> & Extras>
        >
      | undefined
  } & NoInfer<Unknowns<Names, Events, Strict>>
  /** Makes a name in `on` or `schemas` that the sender's types lack a compile error. */
  strictEvents?: Strict | undefined
  /** Standard Schemas by event name. Each validates and types that event's `data`. */
  schemas?: (S & NoInfer<Unknowns<keyof S, Events, Strict>>) | undefined
  /** For senders that sign their URL. The request's query is added if it has none. Default: the request's URL. */
  publicUrl?: PublicUrl<Context, Env> | undefined
  /** Keeps this endpoint's ids apart from others'. Required with `store` or `queue`. */
  name?: string | undefined
  /** Where deliveries are claimed and remembered. Default `memoryStore()`. */
  store?: Backend<DeliveryStore<Extras>, Context, Env>
  /** Keeps each delivery for a worker, and answers 200. Default: handlers are awaited. */
  queue?: Backend<DeliveryQueue, Context, Env>
  /** With `'body'`, the id is a digest of the body, which merges identical events. With `false`, every copy runs. */
  dedupe?: 'body' | false | undefined
  /** Default: the sender's, else 5 MiB. */
  maxBodyBytes?: number | undefined
  /** The most unverified bytes held at once. Default 128 MiB, or `maxBodyBytes` if that is more. */
  maxBufferedBytes?: number | undefined
  /** How long a handler may run. Default 25,000. */
  timeoutMs?: number | undefined
  /** Default: the console. */
  logger?: Logger | undefined
  /** An OpenTelemetry tracer. Each delivery becomes a span, in which its handler runs. */
  tracer?: Tracer | undefined
  /** Called once per request, or per event of a batch, for metrics. It is not awaited. */
  onOutcome?: ((outcome: Outcome) => unknown) | undefined
}
