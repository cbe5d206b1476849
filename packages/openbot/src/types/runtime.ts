import type { EventOf, OpenBotEvent } from './events'
import type { AgentDetails, ChannelDetails, ThreadDetails } from './storage'

/** One turn of a model's conversation. */
export type ShortTermMessage =
  | { role: 'system' | 'user'; content: string }
  | { role: 'assistant'; content: string; toolCalls?: unknown[] }
  | { role: 'tool'; content: string; toolCallId: string; toolName: string }

/** A run's state. Its handlers share it, and may change it. The details are from the run's start. */
export interface OpenBotState {
  agentId: string
  runId: string
  channelId: string
  threadId?: string | undefined
  agentDetails?: AgentDetails | undefined
  channelDetails?: ChannelDetails | undefined
  threadDetails?: ThreadDetails | undefined
  triggerEvent?: OpenBotEvent
  shortTermMessages?: ShortTermMessage[]
  [key: string]: unknown
}

/** The second argument of a handler or an interceptor. */
export interface PluginHandlerContext {
  state: OpenBotState
  runId: string
  /** Passes an event through the same handlers, and gives the events to you and not to the client. */
  runtime: { run(event: OpenBotEvent): AsyncIterable<OpenBotEvent> }
  /** Ends the run with this event, or with `run-suspended`. It works by throwing. */
  suspend(event?: OpenBotEvent): never
}

/** A generator of further events, or a plain function that gives nothing. Never a plain `async` one. */
export type PluginEventHandler<Event = OpenBotEvent> = (
  event: Event,
  context: PluginHandlerContext,
  // biome-ignore lint/suspicious/noConfusingVoidType: a function with no `return` gives void
) => AsyncIterable<OpenBotEvent> | Iterable<OpenBotEvent> | void

// biome-ignore lint/suspicious/noConfusingVoidType: a function with no `return` gives void
type Replacement = OpenBotEvent | null | void

/** Sees an event before it is emitted, and may give another in its place. */
export type PluginEventInterceptor<Event = OpenBotEvent> = (
  event: Event,
  context: PluginHandlerContext,
) => Replacement | Promise<Replacement>

/** The part of Melony's builder that plugins use. Annotate an event to type its `data`. */
export interface PluginBuilder {
  /** Handles the events of exactly this type, or with `*` all. */
  on<Type extends string, Event extends EventOf<Type, unknown> | EventOf<Type> = EventOf<Type>>(
    type: Type,
    handler: PluginEventHandler<Event>,
  ): this
  /** Intercepts every event. */
  intercept(interceptor: PluginEventInterceptor): this
  /** Intercepts the events of this type, after those that intercept all. */
  intercept<
    Type extends string,
    Event extends EventOf<Type, unknown> | EventOf<Type> = EventOf<Type>,
  >(type: Type, interceptor: PluginEventInterceptor<Event>): this
  /** Adds another plugin's handlers. */
  use(plugin: PluginFactory): this
}

/** What a plugin's `factory` gives. It adds its handlers at once, with no `await`. */
export type PluginFactory = (builder: PluginBuilder) => void
