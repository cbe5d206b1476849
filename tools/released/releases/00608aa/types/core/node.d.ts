import { R as Receiver, B as BodyRead } from "../types-CfCUHsPy.js";
import { IncomingMessage, ServerResponse } from "node:http";
import { Readable } from "node:stream";
export { R as ReadRawBodyOptions, r as readRawBody } from "../read-raw-body-Chu6QFlb.js";
import "node:buffer";
interface LambdaEvent {
    headers?: Record<string, string | undefined> | null;
    multiValueHeaders?: Record<string, string[] | undefined> | null;
    body?: string | null;
    isBase64Encoded?: boolean;
}
interface LambdaResult {
    statusCode: number;
    headers: Record<string, string>;
    body: string;
}
declare function lambdaHandler<Event extends LambdaEvent = LambdaEvent>(receiver: Receiver<Event>): (event: Event) => Promise<LambdaResult>;
declare function nodeHandler<R extends IncomingMessage = IncomingMessage>(receiver: Receiver<R>): (request: R, response: ServerResponse) => Promise<void>;
declare function readNodeBody(request: Readable, maxBodyBytes: number): Promise<BodyRead>;
declare function discardBody(request: Readable): void;
export { type LambdaEvent, type LambdaResult, discardBody, lambdaHandler, nodeHandler, readNodeBody };
