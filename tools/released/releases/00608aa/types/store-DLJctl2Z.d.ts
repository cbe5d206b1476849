import { A as Awaitable } from "./values-DTDCPg2u.js";
interface Claim<Extras = unknown> {
    readonly owner: string;
    readonly leaseMs: number;
    readonly extras?: Extras;
    readonly transactional?: boolean;
}
interface DeliveryStore<Extras = unknown> {
    claim(key: string, deliveryId: string): Awaitable<Claim<Extras> | "done" | "running">;
    begin?(): Awaitable<Claim<Extras>>;
    renew(key: string, claim: Claim<Extras>): Awaitable<void>;
    complete(key: string, claim: Claim<Extras>): Awaitable<void>;
    release(key: string, claim: Claim<Extras>): Awaitable<void>;
}
export type { Claim as C, DeliveryStore as D };
