import { S as Schemas, N as NoSchemas, R as ReceiverOptions } from "../with-retry-CspS5t1B.js";
export { I as InboundResult, b as RetryAttempt, c as RetryOptions, g as assertFields, s as safeParseInbound, w as withRetry } from "../with-retry-CspS5t1B.js";
import { M as MushiSeverity, a as MushiEventName, b as MushiEventEnvelope, c as MushiEvents, d as MushiEnvelope } from "../events-zXeG9LcB.js";
export { e as MushiFix, f as MushiReport } from "../events-zXeG9LcB.js";
import { L as Logger } from "../logger-CRyQMRRl.js";
import { A as Awaitable } from "../values-DTDCPg2u.js";
import { a as RawBody, R as Receiver } from "../types-CfCUHsPy.js";
import { F as FailureReason } from "../inspect-9ySR6Lgd.js";
import "../queue-C1TWDZ-C.js";
import "../sender-D4ynPKyW.js";
import "../keys-s1AZIZRg.js";
import "../store-DLJctl2Z.js";
declare class MushiPluginApiError extends Error {
    readonly name = "MushiPluginApiError";
    readonly status: number;
    readonly body: unknown;
    readonly code: string | undefined;
    readonly headers: Headers | undefined;
    retryable?: boolean;
    constructor(status: number, body: unknown, headers?: Headers);
}
interface MushiClientOptions {
    apiKey: string | undefined;
    projectId: string | undefined;
    baseUrl?: string | undefined;
    fetchImpl?: typeof fetch | undefined;
    timeoutMs?: number | undefined;
    logger?: Logger | undefined;
}
interface MushiResponse<Data = unknown> {
    ok: true;
    data: Data;
}
declare const ADMIN_STATUSES: readonly [
    "pending",
    "submitted",
    "queued",
    "classified",
    "grouped",
    "fixing"
];
type MushiReportStatus = "new" | "triaged" | "in_progress" | "resolved" | "fixed" | "dismissed" | "verified" | "reopened" | (typeof ADMIN_STATUSES)[number];
interface MushiReportRow {
    id: string;
    status: string;
    [column: string]: unknown;
}
interface CallOptions {
    signal?: AbortSignal | undefined;
}
interface CommentOptions extends CallOptions {
    visibleToReporter?: boolean | undefined;
    authorName?: string | undefined;
}
interface Reclassification {
    severity?: MushiSeverity | undefined;
    category?: string | undefined;
    component?: string | undefined;
}
interface MushiClient {
    fetchReport(id: string, options?: CallOptions): Promise<MushiResponse<MushiReportRow>>;
    comment(id: string, body: string, options?: CommentOptions): Promise<MushiResponse>;
    setStatus(id: string, status: MushiReportStatus, reason?: string, options?: CallOptions): Promise<MushiResponse>;
    reclassify(id: string, changes: Reclassification, options?: CallOptions): Promise<MushiResponse>;
    raw<T = MushiResponse>(method: string, path: string, body?: unknown, options?: CallOptions): Promise<T>;
}
declare function createMushiClient(options: MushiClientOptions): MushiClient;
interface DedupStore {
    has(deliveryId: string): Awaitable<boolean>;
    remember(deliveryId: string): unknown;
}
interface PluginManifest {
    slug: string;
    displayName: string;
    tagline: string;
    subscribes: (MushiEventName | "*" | (string & {}))[];
    publishes?: string[];
    oauth?: {
        provider: string;
        scopes: string[];
        authorizeUrl: string;
        tokenUrl: string;
        pkce?: boolean;
    };
}
type ManifestResult = {
    ok: true;
    manifest: PluginManifest;
} | {
    ok: false;
    errors: string[];
};
declare function validatePluginManifest(value: unknown): ManifestResult;
type ParseEventResult = {
    ok: true;
    envelope: MushiEventEnvelope;
} | {
    ok: false;
    reason: "invalid_json" | "invalid_envelope";
};
declare const isKnownEvent: (name: unknown) => name is MushiEventName;
declare function parseEvent(rawBody: RawBody): ParseEventResult;
interface PluginHandlerOptions<Names extends string = string, S extends Schemas = NoSchemas, Context = unknown, Extras = unknown> extends Omit<ReceiverOptions<MushiEvents, MushiEnvelope, Names, S, Context, Extras>, "sender"> {
    dedupStore?: DedupStore | undefined;
    projectId?: string | undefined;
}
declare function createPluginHandler<Names extends string = never, S extends Schemas = NoSchemas, Context = unknown, Extras = unknown>(options: PluginHandlerOptions<Names, S, Context, Extras>): Receiver<Context>;
type HeaderValue = string | readonly string[] | null | undefined;
interface VerifySignatureOptions {
    rawBody: RawBody;
    header: HeaderValue;
    secret: string | undefined;
    toleranceMs?: number | undefined;
    nowMs?: number | undefined;
}
interface VerifyStandardWebhooksOptions {
    rawBody: RawBody;
    webhookId: HeaderValue;
    webhookTimestamp: HeaderValue;
    webhookSignature: HeaderValue;
    secret: string | undefined;
    toleranceSecs?: number | undefined;
    nowMs?: number | undefined;
}
type SignatureResult = {
    ok: true;
    timestamp: number;
} | {
    ok: false;
    reason: "missing_header" | (typeof REASONS)[FailureReason];
};
declare const REASONS: {
    readonly missing_secret: "missing_secret";
    readonly missing_signature: "malformed_header";
    readonly missing_timestamp: "malformed_header";
    readonly invalid_timestamp: "malformed_header";
    readonly replay_window_exceeded: "expired";
    readonly signature_mismatch: "mismatch";
    readonly invalid_body: "mismatch";
};
declare function verifySignature(options: VerifySignatureOptions): SignatureResult;
declare function verifyStandardWebhooksSignature(options: VerifyStandardWebhooksOptions): SignatureResult;
declare function signPayload(secret: string, rawBody: RawBody, timestampMs?: number): string;
declare function buildStandardWebhooksHeaders(secret: string, rawBody: RawBody, deliveryId: string, timestampSeconds?: number): Record<"webhook-id" | "webhook-timestamp" | "webhook-signature", string>;
export { type CallOptions, type CommentOptions, type DedupStore, type ManifestResult, type MushiClient, type MushiClientOptions, MushiEnvelope, MushiEventEnvelope, MushiEventName, MushiEvents, MushiPluginApiError, type MushiReportRow, type MushiReportStatus, type MushiResponse, MushiSeverity, type ParseEventResult, type PluginHandlerOptions, type PluginManifest, type Reclassification, type SignatureResult, type VerifySignatureOptions, type VerifyStandardWebhooksOptions, buildStandardWebhooksHeaders, createMushiClient, createPluginHandler, isKnownEvent, parseEvent, signPayload, validatePluginManifest, verifySignature, verifyStandardWebhooksSignature };
