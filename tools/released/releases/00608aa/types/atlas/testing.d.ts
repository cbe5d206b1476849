import { d as PluginLogger, P as PluginDBConnection, e as PluginQueryResult, A as AtlasPluginContext, b as PluginExploreBackend, a as PluginExecResult, g as PluginToolRegistration } from "../context-BGwlEpde.js";
interface CapturedLog {
    level: keyof PluginLogger;
    msg: string;
    obj?: Record<string, unknown>;
}
declare function createMockLogger(logs?: CapturedLog[]): {
    logger: PluginLogger;
    logs: CapturedLog[];
};
type MockContextOverrides = Partial<Omit<AtlasPluginContext, "connections">> & {
    connections?: Partial<AtlasPluginContext["connections"]>;
};
declare function createMockContext(overrides?: MockContextOverrides): {
    ctx: AtlasPluginContext;
    logs: CapturedLog[];
    registeredTools: PluginToolRegistration[];
};
interface MockConnection extends PluginDBConnection {
    queryCalls: {
        sql: string;
        timeoutMs?: number | undefined;
    }[];
    closed: boolean;
    mockQueryResult(result: PluginQueryResult): void;
    mockQueryError(error: Error): void;
}
declare function createMockConnection(options?: {
    queryResult?: PluginQueryResult;
    queryError?: Error;
}): MockConnection;
interface MockExploreBackend extends Required<PluginExploreBackend> {
    execCalls: string[];
    closed: boolean;
    mockExecResult(result: PluginExecResult): void;
    mockExecError(error: Error): void;
}
declare function createMockExploreBackend(options?: {
    execResult?: PluginExecResult;
    execError?: Error;
}): MockExploreBackend;
export { type CapturedLog, type MockConnection, type MockContextOverrides, type MockExploreBackend, createMockConnection, createMockContext, createMockExploreBackend, createMockLogger };
