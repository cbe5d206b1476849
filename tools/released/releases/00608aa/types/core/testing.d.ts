import { S as SignOptions, V as VerifyOptions } from "../verify-rO-ObViQ.js";
import "../types-CfCUHsPy.js";
import "../sender-D4ynPKyW.js";
import "../values-DTDCPg2u.js";
import "../inspect-9ySR6Lgd.js";
import "../keys-s1AZIZRg.js";
interface EnvelopeInput {
    event: string;
    data: unknown;
    deliveryId: string;
    now: number;
}
type Envelope = (input: EnvelopeInput) => {
    body: object | URLSearchParams;
    headers?: Record<string, string>;
};
interface DeliveryOptions extends Omit<SignOptions, "rawBody"> {
    event: string;
    data?: unknown;
    envelope?: Envelope | undefined;
}
interface TestDelivery {
    headers: Record<string, string>;
    rawBody: string;
}
declare function createDelivery(options: DeliveryOptions): Promise<TestDelivery>;
type Cause = "valid" | "clock_skew" | "timestamp_unit" | "body_reserialized" | "body_newline" | "body_base64" | "secret_quoted" | "secret_encoding" | "other_sender" | "other_layout" | "unknown";
interface Explanation {
    cause: Cause;
    message: string;
}
interface ExplainOptions extends Omit<VerifyOptions, "rawBody"> {
    rawBody: VerifyOptions["rawBody"] | object;
}
declare function explain(options: ExplainOptions): Promise<Explanation>;
export { type Cause, type DeliveryOptions, type Envelope, type EnvelopeInput, type ExplainOptions, type Explanation, type TestDelivery, createDelivery, explain };
