import { a as RawBody, H as HeadersInput } from "./types-CfCUHsPy.js";
import { S as Sender } from "./sender-D4ynPKyW.js";
import { C as ClockOptions, F as FailureReason } from "./inspect-9ySR6Lgd.js";
import { S as Secrets } from "./keys-s1AZIZRg.js";
interface SignOptions {
    sender: Sender;
    secret?: string | undefined;
    privateKey?: string | Uint8Array | undefined;
    rawBody: RawBody;
    now?: (() => number) | undefined;
    deliveryId?: string | undefined;
}
declare function sign(options: SignOptions): Promise<Record<string, string>>;
interface VerifyOptions extends ClockOptions {
    sender: Sender;
    secret: Secrets;
    headers: HeadersInput;
    rawBody: RawBody;
}
type VerifyResult = {
    valid: true;
} | {
    valid: false;
    reason: FailureReason;
};
declare function verify(options: VerifyOptions): Promise<VerifyResult>;
export { type SignOptions as S, type VerifyOptions as V, type VerifyResult as a, sign as s, verify as v };
