import { D as DeliveryStore } from "../store-DLJctl2Z.js";
import { PoolClient, Pool } from "pg";
import { S as StoreOptions } from "../options-BS4RguXC.js";
import "../values-DTDCPg2u.js";
type Transaction = Pick<PoolClient, "query">;
interface PostgresStoreOptions extends StoreOptions {
    pool: Pool;
    transactional?: boolean | undefined;
}
declare function postgresStore(options: PostgresStoreOptions & {
    transactional: true;
}): DeliveryStore<{
    tx: Transaction;
}>;
declare function postgresStore(options: PostgresStoreOptions): DeliveryStore;
export { type PostgresStoreOptions, type Transaction, postgresStore };
