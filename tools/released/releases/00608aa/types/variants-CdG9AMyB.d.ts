import { Hono } from "hono";
import { e as PluginQueryResult, A as AtlasPluginContext, P as PluginDBConnection, f as PluginTool, b as PluginExploreBackend } from "./context-BGwlEpde.js";
interface PluginHookEntry<Context = unknown, Mutation = unknown> {
    matcher?(context: Context): boolean;
    handler(context: Context): Mutation | void | Promise<Mutation | void>;
}
interface QueryHookContext {
    sql: string;
    connectionId?: string;
    metadata?: Record<string, unknown>;
}
interface QueryHookMutation {
    sql: string;
}
interface AfterQueryHookContext extends QueryHookContext {
    result: PluginQueryResult;
    durationMs: number;
}
interface ExploreHookContext {
    command: string;
}
interface ExploreHookMutation {
    command: string;
}
interface AfterExploreHookContext extends ExploreHookContext {
    output: string;
}
interface RequestHookContext {
    path: string;
    method: string;
    headers: Record<string, string>;
}
interface ResponseHookContext {
    path: string;
    method: string;
    status: number;
}
interface ToolCallSessionContext {
    userId?: string | undefined;
    conversationId?: string | undefined;
    toolCallCount: number;
}
interface ToolCallHookContext {
    toolName: string;
    args: Record<string, unknown>;
    context: ToolCallSessionContext;
}
interface AfterToolCallHookContext extends ToolCallHookContext {
    result: unknown;
    durationMs: number;
}
interface ToolCallArgsMutation {
    args: Record<string, unknown>;
}
interface ToolCallResultMutation {
    result: unknown;
}
interface PluginHooks {
    beforeQuery?: readonly PluginHookEntry<QueryHookContext, QueryHookMutation>[];
    afterQuery?: readonly PluginHookEntry<AfterQueryHookContext>[];
    beforeExplore?: readonly PluginHookEntry<ExploreHookContext, ExploreHookMutation>[];
    afterExplore?: readonly PluginHookEntry<AfterExploreHookContext>[];
    beforeToolCall?: readonly PluginHookEntry<ToolCallHookContext, ToolCallArgsMutation>[];
    afterToolCall?: readonly PluginHookEntry<AfterToolCallHookContext, ToolCallResultMutation>[];
    onRequest?: readonly PluginHookEntry<RequestHookContext>[];
    onResponse?: readonly PluginHookEntry<ResponseHookContext>[];
}
type PluginFieldType = "string" | "number" | "boolean" | "date";
interface PluginFieldDefinition {
    type: PluginFieldType;
    required?: boolean;
    unique?: boolean;
    defaultValue?: unknown;
    references?: {
        model: string;
        field: string;
    };
}
interface PluginTableDefinition {
    fields: Record<string, PluginFieldDefinition>;
}
interface ConfigSchemaField {
    key: string;
    type: "string" | "number" | "boolean" | "select";
    label?: string;
    description?: string;
    required?: boolean;
    secret?: boolean;
    options?: readonly string[];
    default?: unknown;
}
type PluginType = "datasource" | "context" | "interaction" | "action" | "sandbox";
type PluginStatus = "registered" | "initializing" | "healthy" | "unhealthy" | "teardown";
interface PluginHealthResult {
    healthy: boolean;
    message?: string | undefined;
    latencyMs?: number | undefined;
}
interface PluginCacheBackend {
    get(key: string): unknown;
    set(key: string, entry: unknown): void;
    delete(key: string): unknown;
    flush(): void;
    stats(): unknown;
}
interface AtlasPluginBase<Config = undefined> {
    readonly id: string;
    readonly types: readonly PluginType[];
    readonly version: string;
    readonly name?: string;
    readonly config?: Config;
    initialize?(context: AtlasPluginContext): Promise<void> | void;
    healthCheck?(): Promise<PluginHealthResult> | PluginHealthResult;
    teardown?(): Promise<void> | void;
    hooks?: PluginHooks;
    schema?: Record<string, PluginTableDefinition>;
    getConfigSchema?(): readonly ConfigSchemaField[];
    cacheBackend?: PluginCacheBackend;
}
type PluginDBType = "postgres" | "mysql" | "clickhouse" | "snowflake" | "duckdb" | "bigquery" | (string & {});
interface PluginEntity {
    name: string;
    yaml: string;
}
type EntityProvider = readonly PluginEntity[] | (() => readonly PluginEntity[] | Promise<readonly PluginEntity[]>);
interface QueryValidationResult {
    valid: boolean;
    reason?: string | undefined;
}
interface AtlasDatasourcePlugin<Config = undefined> extends AtlasPluginBase<Config> {
    connection: {
        create(): PluginDBConnection | Promise<PluginDBConnection>;
        dbType: PluginDBType;
        validate?(query: string): QueryValidationResult | Promise<QueryValidationResult>;
        parserDialect?: string;
        forbiddenPatterns?: readonly RegExp[];
    };
    entities?: EntityProvider;
    dialect?: string;
}
interface AtlasContextPlugin<Config = undefined> extends AtlasPluginBase<Config> {
    contextProvider: {
        load(): Promise<string> | string;
        refresh?(): Promise<void> | void;
    };
}
interface AtlasInteractionPlugin<Config = undefined> extends AtlasPluginBase<Config> {
    routes?: (app: Hono) => unknown;
}
type ActionApprovalMode = "auto" | "manual" | "admin-only";
interface PluginAction {
    name: string;
    description: string;
    tool: PluginTool;
    actionType: string;
    reversible: boolean;
    defaultApproval: ActionApprovalMode;
    requiredCredentials: readonly string[];
}
interface AtlasActionPlugin<Config = undefined> extends AtlasPluginBase<Config> {
    actions: readonly PluginAction[];
}
interface AtlasSandboxPlugin<Config = undefined> extends AtlasPluginBase<Config> {
    sandbox: {
        create(semanticRoot: string): PluginExploreBackend | Promise<PluginExploreBackend>;
        priority?: number;
    };
    security?: {
        networkIsolation?: boolean;
        filesystemIsolation?: boolean;
        unprivilegedExecution?: boolean;
        description?: string;
    };
}
type AtlasPlugin<Config = undefined> = AtlasDatasourcePlugin<Config> | AtlasContextPlugin<Config> | AtlasInteractionPlugin<Config> | AtlasActionPlugin<Config> | AtlasSandboxPlugin<Config>;
export type { ActionApprovalMode as A, ToolCallHookContext as B, ConfigSchemaField as C, ToolCallResultMutation as D, EntityProvider as E, ToolCallSessionContext as F, PluginAction as P, QueryHookContext as Q, RequestHookContext as R, ToolCallArgsMutation as T, AfterExploreHookContext as a, AfterQueryHookContext as b, AfterToolCallHookContext as c, AtlasActionPlugin as d, AtlasContextPlugin as e, AtlasDatasourcePlugin as f, AtlasInteractionPlugin as g, AtlasPlugin as h, AtlasPluginBase as i, AtlasSandboxPlugin as j, ExploreHookContext as k, ExploreHookMutation as l, PluginCacheBackend as m, PluginDBType as n, PluginEntity as o, PluginFieldDefinition as p, PluginFieldType as q, PluginHealthResult as r, PluginHookEntry as s, PluginHooks as t, PluginStatus as u, PluginTableDefinition as v, PluginType as w, QueryHookMutation as x, QueryValidationResult as y, ResponseHookContext as z };
