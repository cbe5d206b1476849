type AtlasErrorCode = "INVALID_PLUGIN" | "INVALID_CONFIG" | "INVALID_SCHEMA" | "INVALID_INPUT" | "MIGRATION_FAILED" | "INITIALIZE_FAILED" | "NOT_FOUND" | "UNAVAILABLE" | "QUERY_REJECTED" | "HOOK_REJECTED" | "NO_SANDBOX" | "MISSING_CREDENTIALS" | "FORBIDDEN" | "PLUGIN_FAILED" | "TIMEOUT" | "CLOSED";
declare class AtlasError extends Error {
    readonly name = "AtlasError";
    readonly code: AtlasErrorCode;
    constructor(code: AtlasErrorCode, message: string, options?: {
        cause?: unknown;
    });
    static [Symbol.hasInstance](value: unknown): boolean;
}
export { AtlasError as A, type AtlasErrorCode as a };
