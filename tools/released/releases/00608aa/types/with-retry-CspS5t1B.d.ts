import { L as Logger } from "./logger-CRyQMRRl.js";
import { D as DeliveryQueue } from "./queue-C1TWDZ-C.js";
import { S as Sender } from "./sender-D4ynPKyW.js";
import { C as ClockOptions } from "./inspect-9ySR6Lgd.js";
import { S as Secrets } from "./keys-s1AZIZRg.js";
import { D as DeliveryStore } from "./store-DLJctl2Z.js";
import { A as Awaitable } from "./values-DTDCPg2u.js";
import { d as DeliveryEvent, O as Outcome } from "./types-CfCUHsPy.js";
type InboundResult<Data> = {
    ok: true;
    data: Data;
} | {
    ok: false;
    error: string;
};
declare function assertFields<Key extends string>(value: unknown, required: readonly Key[]): asserts value is Record<Key, unknown>;
declare function safeParseInbound<Key extends string>(value: unknown, required: readonly Key[]): InboundResult<Record<Key, unknown>>;
interface StandardSchema<Output = unknown> {
    readonly "~standard": {
        readonly validate: (value: unknown) => Awaitable<SchemaResult<Output>>;
        readonly types?: {
            readonly output: Output;
        } | undefined;
    };
}
type SchemaResult<Output> = {
    readonly value: Output;
    readonly issues?: undefined;
} | {
    readonly issues: readonly {
        readonly path?: readonly PathStep[] | undefined;
    }[];
};
type PathStep = PropertyKey | {
    readonly key: PropertyKey;
};
interface HandlerTools<Context = unknown> {
    readonly signal: AbortSignal;
    readonly context: Context;
    readonly tenant: string | undefined;
}
type Handler<Event = DeliveryEvent, Tools = HandlerTools> = (event: Event, tools: Tools) => unknown;
type SecretHeaders = Readonly<Record<string, string | undefined>> & {
    get(name: string): string | null;
};
type SecretFunction<Context = unknown> = (request: {
    headers: SecretHeaders;
    context: Context;
}) => Awaitable<Secrets | {
    secret: Secrets;
    tenant: string | undefined;
} | null>;
type Schemas = Record<string, StandardSchema>;
type NoSchemas = Record<never, never>;
type DataOf<Name, Events, S> = Name extends keyof S ? S[Name] extends {
    "~standard": {
        types?: {
            output: infer Output;
        } | undefined;
    };
} ? Output : unknown : Name extends keyof Events ? Events[Name] : unknown;
type EventOf<Name extends string, Events, Envelope, S> = Envelope & (Name extends "*" ? DeliveryEvent : DeliveryEvent<Envelope extends {
    event: string;
} ? string : Name, DataOf<Name, Events, S>>);
interface ReceiverOptions<Events = unknown, Envelope = unknown, Names extends string = string, S extends Schemas = NoSchemas, Context = unknown, Extras = unknown> extends ClockOptions {
    sender: Sender<Events, Envelope>;
    secret: Secrets | SecretFunction<Context>;
    on: {
        [Name in Names | (keyof Events & string) | "*"]?: Handler<NoInfer<EventOf<Name, Events, Envelope, S>>, NoInfer<HandlerTools<Context> & Extras>> | undefined;
    };
    schemas?: S | undefined;
    name?: string | undefined;
    store?: DeliveryStore<Extras> | ((context: Context) => DeliveryStore<Extras>) | undefined;
    queue?: DeliveryQueue | ((context: Context) => DeliveryQueue) | undefined;
    dedupe?: "body" | undefined;
    maxBodyBytes?: number | undefined;
    timeoutMs?: number | undefined;
    logger?: Logger | undefined;
    onOutcome?: ((outcome: Outcome) => unknown) | undefined;
}
interface RetryOptions {
    maxAttempts?: number | undefined;
    baseDelayMs?: number | undefined;
    maxDelayMs?: number | undefined;
    maxRetryAfterMs?: number | undefined;
    idempotencyKey?: string | undefined;
    signal?: AbortSignal | undefined;
    onRetry?: ((attempt: number, delayMs: number, error: unknown) => void) | undefined;
}
interface RetryAttempt {
    attempt: number;
    idempotencyKey: string | undefined;
    signal: AbortSignal | undefined;
}
declare function withRetry<T>(call: (attempt: RetryAttempt) => Awaitable<T>, { maxAttempts, baseDelayMs, maxDelayMs, maxRetryAfterMs, idempotencyKey, signal, onRetry, }?: RetryOptions): Promise<T>;
export { type Handler as H, type InboundResult as I, type NoSchemas as N, type ReceiverOptions as R, type Schemas as S, type HandlerTools as a, type RetryAttempt as b, type RetryOptions as c, type SecretFunction as d, type SecretHeaders as e, type StandardSchema as f, assertFields as g, safeParseInbound as s, withRetry as w };
