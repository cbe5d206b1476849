export { A as AtlasError, a as AtlasErrorCode } from "../errors-BGDXx9fX.js";
import { h as AtlasPlugin, A as ActionApprovalMode, r as PluginHealthResult, w as PluginType } from "../variants-CdG9AMyB.js";
import { d as PluginLogger, f as PluginTool, e as PluginQueryResult, a as PluginExecResult } from "../context-BGwlEpde.js";
import "hono";
interface Database {
    query(sql: string, params?: unknown[]): Promise<{
        rows: Record<string, unknown>[];
    }>;
}
interface MigrationStep {
    pluginId: string;
    table: string;
    sql: string;
}
declare function previewMigrations(plugins: readonly AtlasPlugin<unknown>[], db?: Database): Promise<MigrationStep[]>;
declare function applyMigrations(plugins: readonly AtlasPlugin<unknown>[], db: Database): Promise<MigrationStep[]>;
type Level = keyof PluginLogger;
type HostLogger = {
    [Name in Level]?: (fields: Record<string, unknown>, message: string) => void;
};
interface HostOptions {
    plugins?: readonly AtlasPlugin<unknown>[];
    db?: Database | null | undefined;
    logger?: HostLogger | undefined;
    onInitializeError?: "stop" | "continue" | undefined;
    migrate?: boolean | undefined;
    actions?: Record<string, {
        approval?: ActionApprovalMode | undefined;
    }> | undefined;
    semanticRoot?: string | undefined;
    rowLimit?: number | undefined;
    timeoutMs?: number | undefined;
    lifecycleTimeoutMs?: number | undefined;
    hookTimeoutMs?: number | undefined;
    healthIntervalMs?: number | undefined;
}
type AtlasConfig = HostOptions & Record<string, unknown>;
declare const defineConfig: (config: AtlasConfig) => AtlasConfig;
interface Entry<Plugin = AtlasPlugin<unknown>> {
    plugin: Plugin;
    phase: "registered" | "initializing" | "running" | "failed" | "teardown";
    faults: Map<string, unknown>;
}
interface Tool {
    name: string;
    entry: Entry;
    tool: PluginTool;
    approval: ActionApprovalMode;
    credentials: readonly string[];
}
interface Requester {
    userId?: string | undefined;
    conversationId?: string | undefined;
}
interface Approver {
    userId: string;
    role: "member" | "admin" | "owner" | (string & {});
}
type ActionOutcome = {
    status: "done";
    result: unknown;
    id?: undefined;
} | {
    status: "pending";
    id: string;
    result?: undefined;
};
interface PendingAction extends Requester {
    id: string;
    name: string;
    approval: Tool["approval"];
    input: unknown;
}
interface Actions {
    runAction(name: string, input?: unknown, requester?: Requester): Promise<ActionOutcome>;
    approve(id: string, approver: Approver): Promise<ActionOutcome & {
        status: "done";
    }>;
    deny(id: string): Promise<void>;
    pending(): Promise<PendingAction[]>;
}
interface HostQueryResult extends PluginQueryResult {
    metadata?: Record<string, unknown>;
}
interface PluginHealth extends PluginHealthResult {
    status: "healthy" | "unhealthy";
}
interface PluginSummary {
    id: string;
    name: string | undefined;
    types: readonly PluginType[];
    version: string;
    health: PluginHealthResult | undefined;
}
declare function listPlugins(config: HostOptions): Promise<PluginSummary[]>;
interface AtlasHost extends Actions {
    query(connectionId: string, sql: string): Promise<HostQueryResult>;
    explore(command: string): Promise<PluginExecResult>;
    context(options?: {
        refresh?: boolean;
    }): Promise<string>;
    fetch(request: Request, env?: object): Promise<Response>;
    health(): Promise<Record<string, PluginHealth>>;
    close(): Promise<void>;
}
declare function createHost(options: HostOptions): Promise<AtlasHost>;
export { type ActionOutcome, type Approver, type AtlasConfig, type AtlasHost, type Database, type HostOptions, type HostQueryResult, type MigrationStep, type PendingAction, type PluginHealth, type PluginSummary, type Requester, applyMigrations, createHost, defineConfig, listPlugins, previewMigrations };
