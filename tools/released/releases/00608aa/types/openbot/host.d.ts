import { u as Storage, O as OpenBotEvent, f as ChannelDetails, s as PluginRef, P as PluginModule, k as Plugin } from "../plugin-FZlXtDyD.js";
import { L as Logger } from "../logger-CRyQMRRl.js";
type OpenBotErrorCode = "INVALID_ARGUMENT" | "INVALID_AGENT_FILE" | "INVALID_PLUGIN" | "INVALID_CONFIG" | "INVALID_HANDLER" | "INVALID_EVENT" | "EVENT_LOOP" | "TIMEOUT" | "CLOSED" | "AGENT_NOT_FOUND" | "ALREADY_EXISTS" | "FILE_NOT_ALLOWED" | "FILE_UNREADABLE" | "STORAGE_FULL" | "UNSUPPORTED_FORMAT";
declare class OpenBotError extends Error {
    readonly name = "OpenBotError";
    readonly code: OpenBotErrorCode;
    constructor(code: OpenBotErrorCode, message: string, options?: {
        cause?: unknown;
    });
}
interface HostStorage extends Storage {
    storeEvent(args: {
        channelId: string;
        threadId?: string | undefined;
        event: OpenBotEvent;
    }): Promise<void>;
    getChannelDetails(args: {
        channelId: string;
        withThreads?: boolean;
    }): Promise<ChannelDetails>;
}
interface MemoryStorageOptions {
    maxCharacters?: number | undefined;
}
declare function memoryStorage({ maxCharacters }?: MemoryStorageOptions): HostStorage;
interface SqliteStorageOptions {
    db: {
        exec(sql: string): unknown;
        prepare(sql: string): unknown;
    };
}
declare function sqliteStorage(options: SqliteStorageOptions): HostStorage;
type AgentPlugin = PluginRef | (Partial<PluginRef> & {
    plugin: PluginModule | Plugin;
});
interface AgentDefinition {
    id: string;
    name?: string | undefined;
    description?: string | undefined;
    image?: string | undefined;
    instructions?: string | undefined;
    plugins: readonly AgentPlugin[];
}
interface HostOptions {
    agents: readonly AgentDefinition[];
    storage?: HostStorage | undefined;
    plugins?: readonly Plugin[] | undefined;
    pluginsDir?: string | undefined;
    env?: Record<string, string | undefined> | undefined;
    publicBaseUrl?: string | undefined;
    maxDepth?: number | undefined;
    timeoutMs?: number | undefined;
    logger?: Pick<Logger, "error"> | undefined;
}
interface PublishOptions {
    agentId?: string | undefined;
    channelId: string;
    threadId?: string | undefined;
    signal?: AbortSignal | undefined;
}
interface OpenBotHost {
    publish(event: OpenBotEvent, options: PublishOptions): AsyncGenerator<OpenBotEvent, void>;
    storage: HostStorage;
    close(): Promise<void>;
}
declare function createHost(options: HostOptions): Promise<OpenBotHost>;
interface LoadedAgent {
    id: string;
    name: string;
    description: string;
    image?: string | undefined;
    instructions: string;
    plugins: PluginRef[];
}
declare function loadAgent(path: string | URL): Promise<LoadedAgent>;
export { type AgentDefinition, type AgentPlugin, type HostOptions, type HostStorage, type LoadedAgent, type MemoryStorageOptions, OpenBotError, type OpenBotErrorCode, type OpenBotHost, type PublishOptions, type SqliteStorageOptions, createHost, loadAgent, memoryStorage, sqliteStorage };
