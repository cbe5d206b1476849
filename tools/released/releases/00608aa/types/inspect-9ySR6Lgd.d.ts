type FailureReason = "missing_secret" | "missing_signature" | "missing_timestamp" | "invalid_timestamp" | "replay_window_exceeded" | "signature_mismatch" | "invalid_body";
interface ClockOptions {
    now?: (() => number) | undefined;
    toleranceSeconds?: number | undefined;
}
export type { ClockOptions as C, FailureReason as F };
