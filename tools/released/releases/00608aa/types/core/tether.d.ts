import { C as ClockOptions, F as FailureReason } from "../inspect-9ySR6Lgd.js";
import { Buffer } from "node:buffer";
import { Readable } from "node:stream";
import { L as Logger } from "../logger-CRyQMRRl.js";
import { R as ReadRawBodyOptions } from "../read-raw-body-Chu6QFlb.js";
import { H as HeadersInput, a as RawBody } from "../types-CfCUHsPy.js";
import { S as Sender } from "../sender-D4ynPKyW.js";
import "../values-DTDCPg2u.js";
interface TetherReadOptions extends ReadRawBodyOptions {
    logger?: Logger | undefined;
}
declare function readRawBody(request: Readable, options?: TetherReadOptions): Promise<Buffer>;
interface TetherWebhookOptions extends ClockOptions {
    headers: HeadersInput;
    rawBody: RawBody | null | undefined;
    secret: string | undefined;
    sender?: Sender | undefined;
}
type TetherWebhookResult<Payload = Record<string, unknown>> = {
    valid: true;
    event: string;
    payload: Payload;
    moduleId: string;
    timestamp: number;
} | {
    valid: false;
    reason: FailureReason;
};
declare function verifyTetherWebhook<Payload = Record<string, unknown>>(options: TetherWebhookOptions): TetherWebhookResult<Payload>;
export { FailureReason, type TetherReadOptions, type TetherWebhookOptions, type TetherWebhookResult, readRawBody, verifyTetherWebhook };
