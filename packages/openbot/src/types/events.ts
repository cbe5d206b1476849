import type { RenderUIWidgetData } from './widgets'

/** What ties events together. Other keys are allowed. */
export interface EventMeta {
  agentId?: string | undefined
  threadId?: string | undefined
  toolCallId?: string | undefined
  [key: string]: unknown
}

/** The fields of every event. The host adds an `id` where there is none. */
export interface BaseEvent {
  id?: string
  type: string
  meta?: EventMeta | undefined
}

/** A message to an agent. */
export interface AgentInvokeEvent extends BaseEvent {
  type: 'agent:invoke'
  /** With `agentId`, it is for that agent alone. */
  data: { content: string; role?: 'user' | 'assistant' | 'system'; agentId?: string }
}

/** An agent's reply. */
export interface AgentOutputEvent extends BaseEvent {
  type: 'agent:output'
  data: { content: string }
  meta: EventMeta & { agentId: string }
}

/** Shows a widget. */
export interface UIWidgetEvent extends BaseEvent {
  type: 'client:ui:widget'
  data: RenderUIWidgetData
  meta: EventMeta & { agentId: string }
}

/** What the user did with a widget. */
export interface UIWidgetResponseEvent extends BaseEvent {
  type: 'client:ui:widget:response'
  data: {
    widgetId: string
    actionId: string
    values?: Record<string, unknown>
    metadata?: Record<string, unknown>
  }
}

/** A call of a tool, with its input. */
export interface ToolActionEvent<Data = Record<string, unknown>> extends BaseEvent {
  type: `action:${string}`
  data: Data
}

/** A tool's result. OpenBot shows its model `data.output` alone. */
export interface ToolResultEvent<Data = Record<string, unknown>> extends BaseEvent {
  type: `action:${string}:result`
  data: Data
}

/** A request's headers. */
export type WebhookHeaders = Record<string, string | string[] | undefined>

/** An HTTP request from another service. `rawBody` is in base64. */
export interface WebhookEvent extends BaseEvent {
  type: 'action:webhook'
  data: {
    provider: string
    rawBody: string
    headers: WebhookHeaders
    query: Record<string, unknown>
  }
}

/** The answer to a {@link WebhookEvent}. */
export interface WebhookHttpResponseEvent extends BaseEvent {
  type: 'action:webhook:http-response'
  data: { status: number; body?: unknown; headers?: Record<string, string> }
}

/** What a throw becomes. It ends the run. */
export interface RunErrorEvent extends BaseEvent {
  type: 'error'
  /** `code` is there when Plugwire's host found the fault. */
  data: { message: string; stack?: string | undefined; code?: string }
}

/** The events that plugins are meant to handle and to yield. */
export type PluginEvent =
  | AgentInvokeEvent
  | AgentOutputEvent
  | UIWidgetEvent
  | UIWidgetResponseEvent
  | ToolActionEvent
  | ToolResultEvent

/** Any event. */
export type OpenBotEvent = PluginEvent | (BaseEvent & { data?: unknown })

type Named = Extract<PluginEvent, { type: `${'agent' | 'client'}:${string}` }>
type Known = Named | WebhookEvent | WebhookHttpResponseEvent | RunErrorEvent

/** The event that has this type. `Data` is for a type that does not say what its data is. */
export type EventOf<
  Type extends string,
  Data = Record<string, unknown>,
> = Type extends Known['type']
  ? Extract<Known, { type: Type }>
  : Type extends `action:${string}:result`
    ? ToolResultEvent<Data>
    : Type extends `action:${string}`
      ? ToolActionEvent<Data>
      : Type extends '*'
        ? OpenBotEvent
        : BaseEvent & { data: Data }
