export { z } from "zod";
import { E as EventMeta, A as AgentOutputEvent, P as PluginModule, B as BaseEvent, T as ToolResultEvent, R as RenderUIWidgetData, U as UIWidgetEvent, W as WebhookEvent, a as WebhookHeaders, b as WebhookHttpResponseEvent } from "./plugin-FZlXtDyD.js";
export { c as Agent, d as AgentDetails, e as AgentInvokeEvent, C as Channel, f as ChannelDetails, g as ConfigProperty, h as ConfigSchema, i as EventOf, L as ListMemoriesArgs, M as MemoryRecord, O as OpenBotEvent, j as OpenBotState, k as Plugin, l as PluginBuilder, m as PluginContext, n as PluginEvent, o as PluginEventHandler, p as PluginEventInterceptor, q as PluginFactory, r as PluginHandlerContext, s as PluginRef, t as RunErrorEvent, S as ShortTermMessage, u as Storage, v as Thread, w as ThreadDetails, x as ToolActionEvent, y as ToolDefinition, z as UIChoiceWidget, D as UIFormWidget, F as UIListWidget, G as UIMediaItem, H as UIMediaWidget, I as UIMessageWidget, J as UIWidgetAction, K as UIWidgetBase, N as UIWidgetField, Q as UIWidgetListItem, V as UIWidgetOption, X as UIWidgetResponseEvent, Y as UIWidgetSpec } from "./plugin-FZlXtDyD.js";
interface Origin {
    agentId: string;
    threadId?: string | undefined;
    meta?: EventMeta | undefined;
}
declare const definePlugin: <Definition extends PluginModule>(plugin: Definition) => Definition;
declare function shouldHandleInvoke(event: BaseEvent & {
    data?: unknown;
}, agentId: string): boolean;
declare const agentOutput: (args: Origin & {
    content: string;
}) => AgentOutputEvent;
declare const uiWidget: (args: Origin & {
    widget: RenderUIWidgetData;
}) => UIWidgetEvent;
declare const toolResult: <Data>(toolName: string, request: Pick<BaseEvent, "meta"> | BaseEvent, data: Data) => ToolResultEvent<Data>;
declare const withMeta: <Event extends BaseEvent>(source: Pick<BaseEvent, "meta"> | BaseEvent, event: Event) => Event & Pick<BaseEvent, "meta">;
type Body = Pick<WebhookEvent["data"], "rawBody">;
declare function decodeWebhookRawBody(source: {
    data: Body;
} | Body | string): Buffer;
declare function getWebhookHeader(headers: WebhookHeaders, name: string): string | undefined;
declare const webhookHttpResponse: ({ meta, ...data }: WebhookHttpResponseEvent["data"] & {
    meta?: EventMeta;
}) => WebhookHttpResponseEvent;
export { AgentOutputEvent, BaseEvent, EventMeta, PluginModule, RenderUIWidgetData, ToolResultEvent, UIWidgetEvent, WebhookEvent, WebhookHeaders, WebhookHttpResponseEvent, agentOutput, decodeWebhookRawBody, definePlugin, getWebhookHeader, shouldHandleInvoke, toolResult, uiWidget, webhookHttpResponse, withMeta };
