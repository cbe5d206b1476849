import { U as Unsubscribe } from "../listeners-DUxnMs9Z.js";
import { S as StreamEvent, a as AttachmentPolicy, L as Lockout, b as ConvoSummary } from "../wire-DwKfTdzQ.js";
export { C as ClosedEvent, c as ConvoState, d as ConvoStateEvent, M as Message, e as MessageEvent, f as MessageFile, P as Participant, R as ReadyEvent, T as TurnDoneEvent, g as TypingEvent } from "../wire-DwKfTdzQ.js";
type ValetErrorCode = "INVALID_ARGUMENT" | "TOKEN_FAILED" | "UNAUTHORIZED" | "RATE_LIMITED" | "REFUSED" | "SERVER_ERROR" | "BAD_RESPONSE" | "NETWORK" | "TIMEOUT" | "CLOSED";
declare class ValetError extends Error {
    readonly code: ValetErrorCode;
    readonly status?: number;
    readonly retryAfterMs?: number;
    constructor(code: ValetErrorCode, message: string, details?: {
        status?: number;
        retryAfterMs?: number;
        cause?: unknown;
    });
}
type Phase = "auth" | "stream" | "reconcile" | "server";
interface ValetOptions {
    agentId: string;
    fetchJwt: () => Promise<string> | string;
    baseUrl?: string | undefined;
    debug?: boolean | undefined;
    fetchJwtTimeoutMs?: number | undefined;
    idleTimeoutMs?: number | undefined;
}
interface Session {
    convoId: string;
    attachmentPolicy?: AttachmentPolicy;
    lockout?: Lockout;
}
interface ErrorEvent {
    error: ValetError;
    phase: Phase;
}
type ConvoEvents = {
    [Event in StreamEvent as Event["type"]]: Event["type"] extends "error" ? ErrorEvent : Event;
};
interface Convo {
    readonly convoId: string;
    readonly closed: boolean;
    on<Name extends keyof ConvoEvents>(name: Name, handler: (event: ConvoEvents[Name]) => void): Unsubscribe;
    send(text: string, options?: {
        messageId?: string | undefined;
    }): Promise<void>;
    uploadFiles(files: Iterable<Blob> | ArrayLike<Blob>): Promise<{
        messageId: string;
    }>;
    close(): void;
}
declare class ValetClient {
    constructor(options: ValetOptions);
    startSession(): Promise<Session>;
    listConvos(): Promise<ConvoSummary[]>;
    openConvo(options: {
        convoId: string;
    }): Promise<Convo>;
}
export { AttachmentPolicy, type Convo, type ConvoEvents, ConvoSummary, type ErrorEvent, Lockout, type Session, Unsubscribe, ValetClient, ValetError, type ValetErrorCode, type ValetOptions };
