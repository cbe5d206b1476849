import { T as TetherState, a as TetherProtocol, A as AnyEvents, b as TetherParticipant, E as EventArguments } from "../types-C34ZqQuQ.js";
import "../listeners-DUxnMs9Z.js";
interface HostOptions {
    iframe: HTMLIFrameElement;
    state: TetherState;
    onEvent?: ((eventName: string, payload: unknown) => void) | undefined;
    onLeave?: (() => void) | undefined;
    moduleOrigin?: string | undefined;
    protocol?: TetherProtocol | undefined;
}
interface ModuleHost<Events = AnyEvents> {
    setState(changes: Partial<TetherState>): void;
    setParticipants(participants: TetherParticipant[]): void;
    broadcast(...event: EventArguments<Events>): void;
    end(): void;
    dispose(): void;
}
declare function hostModule<Events = AnyEvents>(options: HostOptions): ModuleHost<Events>;
export { type HostOptions, type ModuleHost, hostModule };
