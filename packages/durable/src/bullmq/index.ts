export type { FailedDelivery } from './failed'
export type { BullmqQueueOptions } from './options'
export { type BullmqInbox, type BullmqQueue, bullmqQueue } from './queue'
export { type BullmqWorkerOptions, bullmqWorker } from './worker'
