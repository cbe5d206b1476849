import { D as DeliveryStore } from "../store-DLJctl2Z.js";
import "../values-DTDCPg2u.js";
type StoreFactory = (times: {
    leaseMs: number;
    retentionMs: number;
}) => DeliveryStore | Promise<DeliveryStore>;
interface StoreCheck {
    name: string;
    run(): Promise<void>;
}
declare function storeConformance(create: StoreFactory, options?: {
    leaseMs?: number;
}): StoreCheck[];
export { type StoreCheck, type StoreFactory, storeConformance };
