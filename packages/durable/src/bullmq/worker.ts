import type { PlugwireError, QueuedDelivery, Receiver } from '@plugwire/core'
import { DelayedError, type Job, UnrecoverableError, Worker, type WorkerOptions } from 'bullmq'
import { duration, expectArgument } from '../shared/options'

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

/** A job whose delivery is claimed elsewhere is put off this long, this many times at most. */
const CLAIMED_WAIT_MS = 2000
const MAX_STARTS = 1000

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
  async function handle(job: Job<QueuedDelivery>, token?: string): Promise<void> {
    try {
      await receiver.run(job.data, job)
    } catch (thrown) {
      const error = thrown as PlugwireError
      if (error.code !== 'IN_PROGRESS' || job.attemptsStarted > MAX_STARTS) throw forBullmq(error)
      // No handler ran, so waiting for the other claim to end costs no attempt.
      await job.moveToDelayed(Date.now() + CLAIMED_WAIT_MS, token)
      throw new DelayedError()
    }
  }
  // Redis refuses a fraction, and BullMQ would then never notice a killed worker's jobs.
  const [lockDuration, stalledInterval] = (['lockDuration', 'stalledInterval'] as const).map(
    (key) => duration(key, options[key] ?? DEFAULTS[key], 24),
  )
  return new Worker(name, handle, { ...DEFAULTS, ...workerOptions, lockDuration, stalledInterval })
}

/** BullMQ keeps an error's message and stack but not its cause, which is the part that helps. */
function forBullmq({ code, message, cause }: PlugwireError): Error {
  const thrown = cause instanceof Error ? cause : undefined
  const detail = thrown?.message ?? (typeof cause === 'string' && cause)
  const reason = `${code}: ${message}${detail ? `: ${detail}` : ''}`
  const Failure = thrown?.name === 'UnrecoverableError' ? UnrecoverableError : Error
  return Object.assign(new Failure(reason), { cause }, thrown && { stack: thrown.stack })
}
