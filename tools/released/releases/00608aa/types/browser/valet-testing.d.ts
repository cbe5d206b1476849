import { A as Author, M as Message, S as StreamEvent, C as ClosedEvent } from "../wire-DwKfTdzQ.js";
type Route = "session" | "list" | "history" | "events" | "send" | "upload";
interface Fault {
    status?: number;
    retryAfterSeconds?: number;
    drop?: boolean;
    delayMs?: number;
    times?: number;
}
interface ValetServerOptions {
    secret?: string | undefined;
    companyApiKey?: string | undefined;
    agentId?: string | undefined;
    port?: number | undefined;
    pingIntervalMs?: number | undefined;
    reply?: ((text: string) => string | undefined | Promise<string | undefined>) | undefined;
    chunkSize?: (() => number) | undefined;
}
interface ValetServer {
    readonly url: string;
    readonly secret: string;
    readonly companyApiKey: string;
    readonly agentId: string;
    readonly requests: readonly {
        route: Route;
        status: number;
    }[];
    mintToken(sourceKey: string, claims?: Record<string, unknown>): Promise<string>;
    createConvo(sourceKey: string): string;
    addMessage(convoId: string, content: string, from?: Author): Message;
    messages(convoId: string): Message[];
    emit(convoId: string, event: Pick<StreamEvent, "type"> & Record<string, unknown>): void;
    streamCount(convoId?: string): number;
    closeStreams(reason: ClosedEvent["reason"]): void;
    dropStreams(): void;
    stallStreams(): void;
    failNext(route: Route, fault: Fault): void;
    close(): Promise<void>;
}
declare function startValetServer(options?: ValetServerOptions): Promise<ValetServer>;
export { type Fault, type Route, type ValetServer, type ValetServerOptions, startValetServer };
