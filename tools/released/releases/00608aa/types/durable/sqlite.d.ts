import { D as DeliveryStore } from "../store-DLJctl2Z.js";
import { S as StoreOptions } from "../options-BS4RguXC.js";
import "../values-DTDCPg2u.js";
interface D1Binding {
    prepare(sql: string): {
        bind(...values: unknown[]): unknown;
    };
    batch(statements: unknown[]): Promise<{
        results?: unknown[];
    }[]>;
}
interface D1StoreOptions extends StoreOptions {
    db: D1Binding;
}
declare function d1Store(options: D1StoreOptions): DeliveryStore;
interface SqliteDatabase {
    exec(sql: string): unknown;
    prepare(sql: string): unknown;
}
interface SqliteStoreOptions extends StoreOptions {
    db: SqliteDatabase;
}
declare function sqliteStore(options: SqliteStoreOptions): DeliveryStore;
export { type D1Binding, type D1StoreOptions, type SqliteDatabase, type SqliteStoreOptions, d1Store, sqliteStore };
