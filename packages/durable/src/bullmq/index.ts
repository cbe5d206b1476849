export {
  type BullmqQueue,
  type BullmqQueueOptions,
  bullmqQueue,
  type FailedDelivery,
} from './queue'
export { type BullmqWorkerOptions, bullmqWorker } from './worker'
