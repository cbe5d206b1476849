interface UIMediaItem {
    type: "image" | "video" | "audio" | "file";
    url: string;
    title?: string;
    alt?: string;
    thumbnailUrl?: string;
    metadata?: Record<string, unknown>;
}
interface UIWidgetAction {
    id: string;
    label: string;
    value?: unknown;
    variant?: "primary" | "secondary" | "danger";
    disabled?: boolean;
}
interface UIWidgetOption {
    label: string;
    value: string;
}
interface UIWidgetField {
    id: string;
    label: string;
    type: "text" | "textarea" | "password" | "number" | "boolean" | "select" | "multiselect" | "date";
    description?: string;
    placeholder?: string;
    required?: boolean;
    options?: UIWidgetOption[];
    defaultValue?: unknown;
}
interface UIWidgetListItem {
    id: string;
    label: string;
    description?: string;
    image?: string;
    badge?: string;
    actions?: UIWidgetAction[];
    status?: "pending" | "in_progress" | "done" | "error" | "cancelled";
    metadata?: Record<string, unknown>;
}
interface UIWidgetBase {
    widgetId: string;
    title?: string;
    description?: string;
    media?: UIMediaItem;
    actions?: UIWidgetAction[];
    state?: "open" | "submitted" | "cancelled" | "error";
    display?: "expanded" | "collapsed";
    size?: "small" | "medium" | "large" | "full";
    variant?: "default" | "basic";
    metadata?: Record<string, unknown>;
}
interface UIMessageWidget extends UIWidgetBase {
    kind: "message";
    body?: string;
}
interface UIChoiceWidget extends UIWidgetBase {
    kind: "choice";
    actions: UIWidgetAction[];
}
interface UIFormWidget extends UIWidgetBase {
    kind: "form";
    fields: UIWidgetField[];
    submitLabel?: string;
}
interface UIListWidget extends UIWidgetBase {
    kind: "list";
    items: UIWidgetListItem[];
}
interface UIMediaWidget extends UIWidgetBase {
    kind: "media";
    items: UIMediaItem[];
    layout?: "single" | "grid" | "carousel";
}
type UIWidgetSpec = UIMessageWidget | UIChoiceWidget | UIFormWidget | UIListWidget | UIMediaWidget;
type Unnamed<Widget> = Widget extends unknown ? Omit<Widget, "widgetId"> & {
    widgetId?: string;
} : never;
type RenderUIWidgetData = Unnamed<UIWidgetSpec>;
interface EventMeta {
    agentId?: string | undefined;
    threadId?: string | undefined;
    toolCallId?: string | undefined;
    [key: string]: unknown;
}
interface BaseEvent {
    id?: string;
    type: string;
    meta?: EventMeta | undefined;
}
interface AgentInvokeEvent extends BaseEvent {
    type: "agent:invoke";
    data: {
        content: string;
        role?: "user" | "assistant" | "system";
        agentId?: string;
    };
}
interface AgentOutputEvent extends BaseEvent {
    type: "agent:output";
    data: {
        content: string;
    };
    meta: EventMeta & {
        agentId: string;
    };
}
interface UIWidgetEvent extends BaseEvent {
    type: "client:ui:widget";
    data: RenderUIWidgetData;
    meta: EventMeta & {
        agentId: string;
    };
}
interface UIWidgetResponseEvent extends BaseEvent {
    type: "client:ui:widget:response";
    data: {
        widgetId: string;
        actionId: string;
        values?: Record<string, unknown>;
        metadata?: Record<string, unknown>;
    };
}
interface ToolActionEvent<Data = Record<string, unknown>> extends BaseEvent {
    type: `action:${string}`;
    data: Data;
}
interface ToolResultEvent<Data = Record<string, unknown>> extends BaseEvent {
    type: `action:${string}:result`;
    data: Data;
}
type WebhookHeaders = Record<string, string | string[] | undefined>;
interface WebhookEvent extends BaseEvent {
    type: "action:webhook";
    data: {
        provider: string;
        rawBody: string;
        headers: WebhookHeaders;
        query: Record<string, unknown>;
    };
}
interface WebhookHttpResponseEvent extends BaseEvent {
    type: "action:webhook:http-response";
    data: {
        status: number;
        body?: unknown;
        headers?: Record<string, string>;
    };
}
interface RunErrorEvent extends BaseEvent {
    type: "error";
    data: {
        message: string;
        stack?: string | undefined;
        code?: string;
    };
}
type PluginEvent = AgentInvokeEvent | AgentOutputEvent | UIWidgetEvent | UIWidgetResponseEvent | ToolActionEvent | ToolResultEvent;
type OpenBotEvent = PluginEvent | (BaseEvent & {
    data?: unknown;
});
type Named = Extract<PluginEvent, {
    type: `${"agent" | "client"}:${string}`;
}>;
type Known = Named | WebhookEvent | WebhookHttpResponseEvent | RunErrorEvent;
type EventOf<Type extends string, Data = Record<string, unknown>> = Type extends Known["type"] ? Extract<Known, {
    type: Type;
}> : Type extends `action:${string}:result` ? ToolResultEvent<Data> : Type extends `action:${string}` ? ToolActionEvent<Data> : Type extends "*" ? OpenBotEvent : BaseEvent & {
    data: Data;
};
interface PluginRef {
    id: string;
    config?: Record<string, unknown> | undefined;
}
interface Agent {
    id: string;
    name: string;
    description: string;
    image?: string | undefined;
    plugins: string[];
    createdAt: Date;
    updatedAt: Date;
}
interface AgentDetails extends Agent {
    instructions: string;
    pluginRefs: PluginRef[];
}
interface Channel {
    id: string;
    name: string;
    description: string;
    cwd?: string | undefined;
    createdAt: Date;
    updatedAt: Date;
}
interface ChannelDetails {
    id: string;
    name: string;
    spec: string;
    state: Record<string, unknown>;
    cwd?: string | undefined;
    threads?: Thread[];
}
interface ThreadName {
    id: string;
    channelId: string;
    name: string;
    title: string;
}
interface Thread extends ThreadName {
    createdAt: Date;
    updatedAt: Date;
}
interface ThreadDetails extends ThreadName {
    spec: string;
    state: Record<string, unknown>;
}
interface MemoryRecord {
    id: string;
    scope: string;
    content: string;
    tags?: string[];
    createdAt: string;
    updatedAt: string;
}
interface ListMemoriesArgs {
    scopes?: string[] | undefined;
    query?: string | undefined;
    tag?: string | undefined;
    limit?: number | undefined;
}
interface InChannel {
    channelId: string;
}
interface InThread extends InChannel {
    threadId: string;
}
interface AgentFields {
    name: string;
    description?: string | undefined;
    image?: string | undefined;
    instructions: string;
    plugins: PluginRef[];
}
interface Storage {
    getChannels(): Promise<Channel[]>;
    createChannel(args: InChannel & {
        spec?: string;
        initialState?: object;
        cwd?: string;
    }): Promise<void>;
    getChannelDetails(args: InChannel): Promise<ChannelDetails>;
    patchChannelState(args: InChannel & {
        state: unknown;
    }): Promise<void>;
    patchChannelSpec(args: InChannel & {
        spec: string;
    }): Promise<void>;
    getThreads(args: InChannel): Promise<Thread[]>;
    createThread(args: InThread & {
        threadTitle?: string;
        spec?: string;
        initialState?: object;
    }): Promise<void>;
    getThreadDetails(args: InThread): Promise<ThreadDetails>;
    patchThreadState(args: InThread & {
        state: unknown;
    }): Promise<void>;
    patchThreadSpec(args: InThread & {
        spec: string;
    }): Promise<void>;
    getAgents(): Promise<Agent[]>;
    getAgentDetails(args: {
        agentId: string;
    }): Promise<AgentDetails>;
    createAgent(args: {
        agentId: string;
    } & AgentFields): Promise<void>;
    updateAgent(args: {
        agentId: string;
    } & Partial<AgentFields>): Promise<void>;
    deleteAgent(args: {
        agentId: string;
    }): Promise<void>;
    getEvents(args: InChannel & {
        threadId?: string | undefined;
    }): Promise<unknown[]>;
    getVariables(): Promise<Record<string, string | {
        value: string;
        secret: boolean;
    }>>;
    createVariable(args: {
        key: string;
        value: string;
        secret?: boolean;
    }): Promise<void>;
    deleteVariable(args: {
        key: string;
    }): Promise<void>;
    listFiles(args: InChannel & {
        path?: string;
    }): Promise<{
        name: string;
        isDirectory: boolean;
    }[]>;
    readFile(args: InChannel & {
        path: string;
    }): Promise<string>;
    appendMemory(args: {
        scope: string;
        content: string;
        tags?: string[];
    }): Promise<MemoryRecord>;
    listMemories(args?: ListMemoriesArgs): Promise<MemoryRecord[]>;
    updateMemory(args: {
        id: string;
        content?: string;
        tags?: string[];
    }): Promise<boolean>;
    deleteMemory(args: {
        id: string;
    }): Promise<boolean>;
}
type ShortTermMessage = {
    role: "system" | "user";
    content: string;
} | {
    role: "assistant";
    content: string;
    toolCalls?: unknown[];
} | {
    role: "tool";
    content: string;
    toolCallId: string;
    toolName: string;
};
interface OpenBotState {
    agentId: string;
    runId: string;
    channelId: string;
    threadId?: string | undefined;
    agentDetails?: AgentDetails | undefined;
    channelDetails?: ChannelDetails | undefined;
    threadDetails?: ThreadDetails | undefined;
    triggerEvent?: OpenBotEvent;
    shortTermMessages?: ShortTermMessage[];
    [key: string]: unknown;
}
interface PluginHandlerContext {
    state: OpenBotState;
    runId: string;
    runtime: {
        run(event: OpenBotEvent): AsyncIterable<OpenBotEvent>;
    };
    suspend(event?: OpenBotEvent): never;
}
type PluginEventHandler<Event = OpenBotEvent> = (event: Event, context: PluginHandlerContext) => AsyncIterable<OpenBotEvent> | Iterable<OpenBotEvent> | void;
type Replacement = OpenBotEvent | null | void;
type PluginEventInterceptor<Event = OpenBotEvent> = (event: Event, context: PluginHandlerContext) => Replacement | Promise<Replacement>;
interface PluginBuilder {
    on<Type extends string, Event extends EventOf<Type, unknown> | EventOf<Type> = EventOf<Type>>(type: Type, handler: PluginEventHandler<Event>): this;
    intercept(interceptor: PluginEventInterceptor): this;
    intercept<Type extends string, Event extends EventOf<Type, unknown> | EventOf<Type> = EventOf<Type>>(type: Type, interceptor: PluginEventInterceptor<Event>): this;
    use(plugin: PluginFactory): this;
}
type PluginFactory = (builder: PluginBuilder) => void;
interface ConfigProperty {
    type: "string" | "number" | "boolean" | "integer";
    description?: string;
    default?: unknown;
    enum?: readonly unknown[];
    minimum?: number;
    maximum?: number;
    format?: "password" | "url" | "email";
}
interface ConfigSchema {
    type: "object";
    properties: Record<string, ConfigProperty>;
    required?: readonly string[];
}
interface ToolDefinition {
    description: string;
    inputSchema: unknown;
}
interface PluginContext {
    agentId: string;
    agentDetails: AgentDetails;
    config: Record<string, unknown>;
    storage: Storage;
    tools: Record<string, ToolDefinition>;
    publicBaseUrl?: string | undefined;
    abortSignal?: AbortSignal;
}
interface PluginModule {
    name: string;
    description: string;
    image?: string;
    configSchema?: ConfigSchema;
    toolDefinitions?: Record<string, ToolDefinition>;
    factory: (context: PluginContext) => PluginFactory;
}
interface Plugin extends PluginModule {
    id: string;
}
export type { AgentOutputEvent as A, BaseEvent as B, Channel as C, UIFormWidget as D, EventMeta as E, UIListWidget as F, UIMediaItem as G, UIMediaWidget as H, UIMessageWidget as I, UIWidgetAction as J, UIWidgetBase as K, ListMemoriesArgs as L, MemoryRecord as M, UIWidgetField as N, OpenBotEvent as O, PluginModule as P, UIWidgetListItem as Q, RenderUIWidgetData as R, ShortTermMessage as S, ToolResultEvent as T, UIWidgetEvent as U, UIWidgetOption as V, WebhookEvent as W, UIWidgetResponseEvent as X, UIWidgetSpec as Y, WebhookHeaders as a, WebhookHttpResponseEvent as b, Agent as c, AgentDetails as d, AgentInvokeEvent as e, ChannelDetails as f, ConfigProperty as g, ConfigSchema as h, EventOf as i, OpenBotState as j, Plugin as k, PluginBuilder as l, PluginContext as m, PluginEvent as n, PluginEventHandler as o, PluginEventInterceptor as p, PluginFactory as q, PluginHandlerContext as r, PluginRef as s, RunErrorEvent as t, Storage as u, Thread as v, ThreadDetails as w, ToolActionEvent as x, ToolDefinition as y, UIChoiceWidget as z };
