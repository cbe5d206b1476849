interface StoreOptions {
    leaseMs?: number | undefined;
    retentionMs?: number | undefined;
}
export type { StoreOptions as S };
