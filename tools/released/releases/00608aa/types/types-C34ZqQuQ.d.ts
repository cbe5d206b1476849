import { U as Unsubscribe } from "./listeners-DUxnMs9Z.js";
declare const PROTOCOL: {
    messages: {
        ready: string;
        emitEvent: string;
        requestParticipants: string;
        leave: string;
        sessionState: string;
        participants: string;
        moduleEvent: string;
        sessionEnded: string;
    };
    fields: {
        type: string;
        eventName: string;
        payload: string;
        sessionId: string;
        lobbyId: string;
        isSessionHost: string;
        participants: string;
    };
};
interface TetherProtocol {
    messages?: Partial<typeof PROTOCOL.messages> | undefined;
    fields?: Partial<typeof PROTOCOL.fields> | undefined;
}
type TetherParticipant = Record<string, unknown>;
interface TetherState {
    sessionId: string;
    lobbyId: string;
    isSessionHost: boolean;
    participants: TetherParticipant[];
    ended?: true;
    [key: string]: unknown;
}
type AnyEvents = Record<string, unknown>;
type EventArguments<Events> = {
    [Name in keyof Events & string]: undefined extends Events[Name] ? [
        eventName: Name,
        payload?: Events[Name]
    ] : [
        eventName: Name,
        payload: Events[Name]
    ];
}[keyof Events & string];
type ModuleEventListener<Events> = (...event: {
    [Name in keyof Events & string]: [
        eventName: Name,
        payload: Events[Name]
    ];
}[keyof Events & string]) => void;
interface TetherOptions {
    timeoutMs?: number | undefined;
    signal?: AbortSignal | undefined;
    parentOrigin?: string | undefined;
    protocol?: TetherProtocol | undefined;
    targetWindow?: (Pick<Window, "addEventListener" | "removeEventListener"> & Partial<Pick<Window, "parent">>) | undefined;
    parentWindow?: {
        postMessage(message: unknown, targetOrigin: string): void;
    } | undefined;
}
interface TetherConnection<Events = AnyEvents> {
    readonly sessionId: string;
    readonly lobbyId: string;
    readonly isSessionHost: boolean;
    readonly participants: TetherParticipant[];
    readonly state: TetherState;
    onStateChange(listener: (state: TetherState) => void): Unsubscribe;
    onParticipantsChange(listener: (participants: TetherParticipant[]) => void): Unsubscribe;
    onModuleEvent(listener: ModuleEventListener<Events>): Unsubscribe;
    onModuleEvent(listener: (eventName: keyof Events, payload: Events[keyof Events], unknownKeys?: Record<string, unknown>) => void): Unsubscribe;
    onSessionEnded(listener: () => void): Unsubscribe;
    emit(...event: EventArguments<Events>): void;
    requestParticipants(): void;
    leave(): void;
    disconnect(): void;
    subscribe(listener: () => void): Unsubscribe;
    getSnapshot(): TetherState;
}
export type { AnyEvents as A, EventArguments as E, ModuleEventListener as M, TetherState as T, TetherProtocol as a, TetherParticipant as b, TetherOptions as c, TetherConnection as d };
