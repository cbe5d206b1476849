export { U as Unsubscribe } from "../listeners-DUxnMs9Z.js";
import { A as AnyEvents, c as TetherOptions, d as TetherConnection } from "../types-C34ZqQuQ.js";
export { M as ModuleEventListener, b as TetherParticipant, a as TetherProtocol, T as TetherState } from "../types-C34ZqQuQ.js";
declare function connectToTether<Events = AnyEvents>({ timeoutMs, signal, parentOrigin, protocol, targetWindow, parentWindow, }?: TetherOptions): Promise<TetherConnection<Events>>;
export { TetherConnection, TetherOptions, connectToTether };
