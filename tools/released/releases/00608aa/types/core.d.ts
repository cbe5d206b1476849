import { R as Receiver } from "./types-CfCUHsPy.js";
export { A as Answer, e as AnswerCode, f as BodyError, B as BodyRead, D as Delivery, d as DeliveryEvent, E as ErrorCode, c as HeaderReader, H as HeadersInput, O as Outcome, P as PlugwireError, a as RawBody, g as ReceiverRequest } from "./types-CfCUHsPy.js";
import { K as Key } from "./sender-D4ynPKyW.js";
export { D as DefinedSender, E as EventFields, R as Reply, a as ReplyOptions, S as Sender, b as SignatureFields, c as SignedFields, d as defineSender, r as reply } from "./sender-D4ynPKyW.js";
import { S as Schemas, N as NoSchemas, R as ReceiverOptions } from "./with-retry-CspS5t1B.js";
export { H as Handler, a as HandlerTools, I as InboundResult, b as RetryAttempt, c as RetryOptions, d as SecretFunction, e as SecretHeaders, f as StandardSchema, g as assertFields, s as safeParseInbound, w as withRetry } from "./with-retry-CspS5t1B.js";
export { L as Logger } from "./logger-CRyQMRRl.js";
import { D as DeliveryStore } from "./store-DLJctl2Z.js";
export { C as Claim } from "./store-DLJctl2Z.js";
export { D as DeliveryQueue, Q as QueuedDelivery } from "./queue-C1TWDZ-C.js";
export { F as FailureReason } from "./inspect-9ySR6Lgd.js";
export { S as Secrets } from "./keys-s1AZIZRg.js";
export { S as SignOptions, V as VerifyOptions, a as VerifyResult, s as sign, v as verify } from "./verify-rO-ObViQ.js";
import "./values-DTDCPg2u.js";
declare function ed25519PublicKey(bytes: Uint8Array): Key;
declare function fetchHandler<R extends Request = Request>(receiver: Receiver<R>): (request: R) => Promise<Response>;
interface MemoryStoreOptions {
    maxIds?: number;
    leaseMs?: number;
    retentionMs?: number;
    now?: () => number;
}
declare function memoryStore({ maxIds, leaseMs, retentionMs, now, }?: MemoryStoreOptions): DeliveryStore;
declare function createReceiver<Events, Envelope, Names extends string = never, S extends Schemas = NoSchemas, Context = unknown, Extras = unknown>(options: ReceiverOptions<Events, Envelope, Names, S, Context, Extras>): Receiver<Context>;
export { DeliveryStore, type MemoryStoreOptions, Receiver, ReceiverOptions, createReceiver, ed25519PublicKey, fetchHandler, memoryStore };
