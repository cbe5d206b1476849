import { D as DeliveryStore } from "../store-DLJctl2Z.js";
import { S as StoreOptions } from "../options-BS4RguXC.js";
import "../values-DTDCPg2u.js";
interface ErrorEmitter {
    on(event: "error", listener: () => void): unknown;
}
interface IoredisClient extends ErrorEmitter {
    defineCommand: unknown;
    eval(script: string, keyCount: number, ...keysAndArguments: string[]): Promise<unknown>;
}
interface NodeRedisClient extends ErrorEmitter {
    eval(script: string, options: {
        keys: string[];
        arguments: string[];
    }): Promise<unknown>;
}
interface RedisStoreOptions extends StoreOptions {
    client: IoredisClient | NodeRedisClient;
}
declare function redisStore(options: RedisStoreOptions): DeliveryStore;
export { type IoredisClient, type NodeRedisClient, type RedisStoreOptions, redisStore };
