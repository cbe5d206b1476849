interface PluginQueryResult {
    columns: string[];
    rows: Record<string, unknown>[];
}
interface PluginDBConnection {
    query(sql: string, timeoutMs?: number): Promise<PluginQueryResult>;
    close(): Promise<void>;
}
interface PluginExecResult {
    stdout: string;
    stderr: string;
    exitCode: number;
}
interface PluginExploreBackend {
    exec(command: string): Promise<PluginExecResult>;
    close?(): Promise<void>;
}
interface PluginLogMethod {
    (message: string): void;
    (fields: object, message?: string): void;
}
interface PluginLogger {
    debug: PluginLogMethod;
    info: PluginLogMethod;
    warn: PluginLogMethod;
    error: PluginLogMethod;
}
interface PluginTool {
    description?: unknown;
    inputSchema?: unknown;
    parameters?: unknown;
    execute?: ((input: never, options: never) => unknown) | undefined;
}
interface PluginToolRegistration {
    name: string;
    description: string;
    tool: PluginTool;
}
interface AtlasPluginContext {
    db: {
        query(sql: string, params?: unknown[]): Promise<{
            rows: Record<string, unknown>[];
        }>;
        execute(sql: string, params?: unknown[]): Promise<void>;
    } | null;
    connections: {
        get(id: string): PluginDBConnection;
        list(): string[];
    };
    tools: {
        register(tool: PluginToolRegistration): void;
    };
    logger: PluginLogger;
    config: Record<string, unknown>;
}
export type { AtlasPluginContext as A, PluginDBConnection as P, PluginExecResult as a, PluginExploreBackend as b, PluginLogMethod as c, PluginLogger as d, PluginQueryResult as e, PluginTool as f, PluginToolRegistration as g };
