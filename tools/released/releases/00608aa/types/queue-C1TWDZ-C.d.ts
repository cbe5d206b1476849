import { D as Delivery } from "./types-CfCUHsPy.js";
import { A as Awaitable } from "./values-DTDCPg2u.js";
interface QueuedDelivery extends Delivery {
    format: 1;
    receiver: string;
    key?: string | undefined;
    hasHandler: boolean;
}
interface DeliveryQueue {
    send(delivery: QueuedDelivery): Awaitable<unknown>;
}
export type { DeliveryQueue as D, QueuedDelivery as Q };
