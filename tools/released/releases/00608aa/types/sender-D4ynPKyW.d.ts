import { b as Body, c as HeaderReader, d as DeliveryEvent } from "./types-CfCUHsPy.js";
import { A as Awaitable } from "./values-DTDCPg2u.js";
type SignatureEncoding = "hex" | "base64";
interface Key {
    sign(prefix: string, body: Body, encoding: SignatureEncoding): Awaitable<string>;
    verify(prefix: string, body: Body, signatures: string[], encoding: SignatureEncoding): Awaitable<boolean>;
}
interface Reply {
    readonly status: number;
    readonly body: unknown;
    readonly headers: Record<string, string>;
}
interface ReplyOptions {
    status?: number;
    headers?: Record<string, string>;
}
declare function reply(body?: unknown, { status, headers }?: ReplyOptions): Reply;
interface SignedFields {
    timestamp?: string | undefined;
    id?: string | undefined;
}
interface SignatureFields extends SignedFields {
    signatures: string[];
}
interface EventFields {
    event: unknown;
    deliveryId?: unknown;
    data: unknown;
    [field: string]: unknown;
}
interface Sender<Events = unknown, Envelope = unknown> {
    readonly name: string;
    readSignature(header: HeaderReader): SignatureFields;
    writeSignature(fields: SignedFields & {
        signature: string;
    }): Record<string, string>;
    signedPrefix?(fields: SignedFields): string;
    readonly signsId?: boolean | undefined;
    readonly encoding: SignatureEncoding;
    key?(secret: string): Uint8Array | Key;
    readonly ed25519?: boolean | undefined;
    readonly timestampUnit?: "seconds" | "milliseconds" | undefined;
    readTimestamp?(body: Record<string, unknown>): unknown;
    parse?(text: string): unknown;
    readEvent(body: Record<string, unknown>, header: HeaderReader): EventFields;
    broaderName?(event: string): string | undefined;
    readonly dedupe?: "body" | undefined;
    handshake?(body: Record<string, unknown>): Reply | undefined;
    unsignedHandshake?(body: Record<string, unknown>): Reply | undefined;
    acknowledge?(event: DeliveryEvent): Reply | undefined;
    needsReply?(event: DeliveryEvent): boolean;
    readonly deadlineMs?: number | undefined;
    readonly toleranceSeconds?: number | undefined;
    readonly maxBodyBytes?: number | undefined;
    readonly "~types"?: {
        events: Events;
        envelope: Envelope;
    };
}
interface DefinedSender<Events = unknown, Envelope = unknown> extends Sender<Events, Envelope> {
    typed<Types>(): Sender<Types, Envelope>;
}
declare function defineSender<Events = unknown, Envelope = unknown>(sender: Sender<Events, Envelope>): DefinedSender<Events, Envelope>;
export { type DefinedSender as D, type EventFields as E, type Key as K, type Reply as R, type Sender as S, type ReplyOptions as a, type SignatureFields as b, type SignedFields as c, defineSender as d, reply as r };
