import { D as DeliveryQueue, Q as QueuedDelivery } from "../queue-C1TWDZ-C.js";
import { JobsOptions, Queue, WorkerOptions, Job, Worker } from "bullmq";
import { R as Receiver } from "../types-CfCUHsPy.js";
import "../values-DTDCPg2u.js";
interface BullmqQueueOptions extends Pick<JobsOptions, "attempts" | "backoff"> {
    retentionMs?: number | undefined;
}
interface FailedDelivery {
    id: string;
    delivery: QueuedDelivery;
    reason: string;
    attempts: number;
    failedAt: Date;
}
interface BullmqQueue extends DeliveryQueue {
    listFailed(page?: {
        offset?: number;
        limit?: number;
    }): Promise<FailedDelivery[]>;
    replay(id: string): Promise<void>;
}
declare function bullmqQueue(queue: Queue, options?: BullmqQueueOptions): BullmqQueue;
interface BullmqWorkerOptions extends WorkerOptions {
    name: string;
}
declare function bullmqWorker(receiver: Receiver<Job<QueuedDelivery>>, options: BullmqWorkerOptions): Worker<QueuedDelivery, void>;
export { type BullmqQueue, type BullmqQueueOptions, type BullmqWorkerOptions, type FailedDelivery, bullmqQueue, bullmqWorker };
