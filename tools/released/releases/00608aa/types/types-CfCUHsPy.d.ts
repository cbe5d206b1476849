type RawBody = Uint8Array | ArrayBuffer | string;
type Body = Uint8Array | string;
type AnswerCode = "BAD_SIGNATURE" | "INVALID_JSON" | "INVALID_ENVELOPE" | "INVALID_PAYLOAD" | "BODY_TOO_LARGE" | "UNSUPPORTED_ENCODING" | "BODY_CONSUMED" | "BODY_INCOMPLETE" | "MISSING_SECRET" | "HANDLER_ERROR" | "IN_PROGRESS" | "UNAVAILABLE";
type ErrorCode = AnswerCode | "INVALID_ARGUMENT" | "UNSUPPORTED_RUNTIME";
declare class PlugwireError extends Error {
    readonly code: ErrorCode;
    constructor(code: ErrorCode, message: string, options?: {
        cause?: unknown;
    });
}
type HeadersInput = Headers | Readonly<Record<string, string | readonly string[] | number | undefined>>;
type HeaderReader = (name: string) => string | undefined;
interface BodyError {
    code: "BODY_TOO_LARGE" | "BODY_CONSUMED" | "BODY_INCOMPLETE";
    message: string;
}
interface BodyRead {
    rawBody?: RawBody | undefined;
    bodyError?: BodyError | undefined;
}
interface ReceiverRequest<Context = unknown> extends BodyRead {
    headers: HeadersInput;
    context?: Context;
}
interface Answer {
    status: number;
    body: unknown;
    headers?: Record<string, string>;
}
interface DeliveryEvent<Name extends string = string, Data = unknown> {
    event: Name;
    deliveryId: string | undefined;
    data: Data;
    body: Record<string, unknown>;
}
interface Delivery {
    event: DeliveryEvent;
    tenant?: string | undefined;
}
interface Outcome {
    outcome: "handled" | "queued" | "duplicate" | "ignored" | "handshake" | "rejected" | "failed";
    status: number;
    code?: AnswerCode | undefined;
    reason?: string | undefined;
    event?: string | undefined;
    deliveryId?: string | undefined;
    tenant?: string | undefined;
    durationMs: number;
}
interface Receiver<Context = unknown> {
    (request: ReceiverRequest<Context>): Promise<Answer>;
    readonly maxBodyBytes: number;
    readonly bodyLimit: (headers: HeadersInput) => number;
    readonly precheck: (headers: HeadersInput) => Answer | undefined;
    readonly run: (delivery: Delivery, context?: Context) => Promise<void>;
}
export { type Answer as A, type BodyRead as B, type Delivery as D, type ErrorCode as E, type HeadersInput as H, type Outcome as O, PlugwireError as P, type Receiver as R, type RawBody as a, type Body as b, type HeaderReader as c, type DeliveryEvent as d, type AnswerCode as e, type BodyError as f, type ReceiverRequest as g };
