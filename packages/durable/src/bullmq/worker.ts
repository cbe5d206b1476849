import type { QueuedDelivery, Receiver } from '@plugwire/core'
import { describeReceiver } from '@plugwire/core/adapter'
import { type Job, Worker, type WorkerOptions } from 'bullmq'
import { duration, expectArgument } from '../shared/options'
import { watchFailures } from './failures'
import { type DeliveryWorker, runJob } from './run-job'

/** The options of {@link bullmqWorker}: BullMQ's own, and the queue's name. */
export interface BullmqWorkerOptions extends WorkerOptions {
  /** The name that the `Queue` was made with. */
  name: string
}

/** BullMQ's own wait up to a minute for a killed worker's jobs, and fail one on its second kill. */
const DEFAULTS: Partial<WorkerOptions> = {
  concurrency: 10,
  lockDuration: 15_000,
  stalledInterval: 5000,
  maxStalledCount: 10,
}

/**
 * Runs a receiver's handlers on the deliveries in a BullMQ queue. Their `context` is the job.
 * Start one in any number of processes, and `close()` it to let running handlers finish.
 */
export function bullmqWorker(
  receiver: Receiver<Job<QueuedDelivery>>,
  options: BullmqWorkerOptions,
): Worker<QueuedDelivery, void> {
  expectArgument(receiver?.run, 'bullmqWorker takes the result of createReceiver({ … })')
  expectArgument(options?.name && options.connection, 'bullmqWorker needs { name, connection }')
  const { name, ...workerOptions } = options
  // Redis refuses a fraction, and BullMQ would then never notice a killed worker's jobs.
  const [lockDuration, stalledInterval] = (['lockDuration', 'stalledInterval'] as const).map(
    (key) => duration(key, options[key] ?? DEFAULTS[key], 24),
  )
  const all = { ...DEFAULTS, ...workerOptions, lockDuration, stalledInterval }
  const worker: DeliveryWorker = new Worker(name, (job) => runJob(worker, receiver, job), all)
  watchFailures(worker, describeReceiver(receiver), {})
  return worker
}
