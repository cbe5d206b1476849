import { IncomingMessage, ServerResponse } from "node:http";
import { R as Receiver } from "./types-CfCUHsPy.js";
declare function expressMiddleware<R extends IncomingMessage = IncomingMessage>(receiver: Receiver<R>): (request: R, response: ServerResponse, next: (error?: unknown) => void) => void;
declare function keepRawBody(request: IncomingMessage, _response: ServerResponse, rawBody: Uint8Array): void;
export { expressMiddleware, keepRawBody };
