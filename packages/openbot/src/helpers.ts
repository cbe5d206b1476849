import type {
  AgentOutputEvent,
  BaseEvent,
  EventMeta,
  ToolResultEvent,
  UIWidgetEvent,
} from './types/events'
import type { PluginModule } from './types/plugin'
import type { RenderUIWidgetData } from './types/widgets'

/** Who an event is from. `agentId` and `threadId` win over the same keys in `meta`. */
interface Origin {
  agentId: string
  threadId?: string | undefined
  meta?: EventMeta | undefined
}

const metaOf = ({ agentId, threadId, meta }: Origin): AgentOutputEvent['meta'] => ({
  ...meta,
  agentId,
  ...(threadId && { threadId }),
})

/**
 * Types a plugin, and gives it back.
 *
 * @example
 * definePlugin({ id, name, description, factory: (context) => (builder) => builder.on(…) })
 */
export const definePlugin = <Definition extends PluginModule>(plugin: Definition): Definition =>
  plugin

/** False only if the event's `data.agentId` names another agent. */
export function shouldHandleInvoke(
  event: BaseEvent & { data?: unknown },
  agentId: string,
): boolean {
  const wanted: unknown = Object(event.data).agentId
  return typeof wanted !== 'string' || wanted === '' || wanted === agentId
}

/** Makes an agent's reply. */
export const agentOutput = (args: Origin & { content: string }): AgentOutputEvent => ({
  type: 'agent:output',
  data: { content: args.content },
  meta: metaOf(args),
})

/** Makes the event that shows a widget. */
export const uiWidget = (args: Origin & { widget: RenderUIWidgetData }): UIWidgetEvent => ({
  type: 'client:ui:widget',
  data: args.widget,
  meta: metaOf(args),
})

/** Makes a tool's result. It has the request's `meta`, by which the caller knows it. */
export const toolResult = <Data>(
  toolName: string,
  request: Pick<BaseEvent, 'meta'> | BaseEvent,
  data: Data,
): ToolResultEvent<Data> => ({ type: `action:${toolName}:result`, data, meta: request.meta })

/** Gives the event with the source's `meta` under its own. With none to add, it is the same object. */
export const withMeta = <Event extends BaseEvent>(
  source: Pick<BaseEvent, 'meta'> | BaseEvent,
  event: Event,
): Event & Pick<BaseEvent, 'meta'> =>
  source.meta ? { ...event, meta: { ...source.meta, ...event.meta } } : event
