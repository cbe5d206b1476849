import type { DeliveryQueue, QueuedDelivery } from '@plugwire/core'
import type { Job, JobsOptions, Queue } from 'bullmq'
import { expectArgument, resolveTimes } from '../shared/options'
import { capUnanswered, surviveErrors } from '../shared/outage'
import { watchCall } from '../shared/redis-calls'

/** The options of {@link bullmqQueue}. The queue's `defaultJobOptions` count too. */
export interface BullmqQueueOptions extends Pick<JobsOptions, 'attempts' | 'backoff'> {
  /** How long after a delivery a copy of it makes no job. Default 4 days. */
  retentionMs?: number | undefined
}

/** A delivery that has used up its attempts. */
export interface FailedDelivery {
  /** The job's id, for `replay`. */
  id: string
  delivery: QueuedDelivery
  /** The last attempt's error. */
  reason: string
  attempts: number
  failedAt: Date
}

/** A receiver's `queue`, and the way to what has finally failed in it. */
export interface BullmqQueue extends DeliveryQueue {
  /** Gives a page of the failed deliveries, newest first. Default: the first 100. */
  listFailed(page?: { offset?: number; limit?: number }): Promise<FailedDelivery[]>
  /** Queues a failed delivery again, with all its attempts. */
  replay(id: string): Promise<void>
}

/** Twelve attempts span a little over half an hour. */
const DEFAULTS: JobsOptions = {
  attempts: 12,
  backoff: { type: 'exponential', delay: 1000 },
  removeOnComplete: 1000,
  removeOnFail: false,
}

/**
 * Makes a receiver keep each delivery in BullMQ before it answers. Run `bullmqWorker` on the same
 * queue.
 *
 * @example createReceiver({ name: 'billing', queue: bullmqQueue(new Queue('billing', …)), … })
 */
export function bullmqQueue(queue: Queue, options: BullmqQueueOptions = {}): BullmqQueue {
  expectArgument(typeof queue?.add === 'function', 'bullmqQueue takes a Queue from bullmq')
  const { retentionMs: ttl } = resolveTimes(options)
  const shared = { ...DEFAULTS, ...queue.defaultJobOptions }
  const { attempts = shared.attempts, backoff = shared.backoff } = options
  expectArgument(Number.isInteger(attempts) && Number(attempts) > 0, 'attempts must be 1 or more')
  surviveErrors(queue)
  // Before BullMQ 6, the queue itself has the client.
  const findClient = (): unknown => Object(queue.getBackend?.() ?? queue).client
  const isKnown = async (key: string): Promise<boolean> =>
    (await Promise.all([queue.getDeduplicationJobId(key), queue.getJob(key)])).some(Boolean)

  return {
    send: capUnanswered(async (delivery: QueuedDelivery) => {
      const { key, formerKey, event } = delivery
      if (formerKey && (await watchCall(queue, isKnown(formerKey), findClient))) return
      // The job's id stops a copy while the job is kept, and the much smaller marker after that.
      const once = key && { jobId: key, deduplication: { id: key, ttl } }
      const adding = queue.add(event.event, delivery, { ...shared, attempts, backoff, ...once })
      await watchCall(queue, adding, findClient)
    }),
    async listFailed({ offset = 0, limit = 100 } = {}) {
      expectArgument(
        Number.isInteger(offset) && offset >= 0 && Number.isInteger(limit) && limit > 0,
        'listFailed takes { offset, limit }: whole numbers, from 0 and from 1',
      )
      const jobs: (Job | undefined)[] = await queue.getFailed(offset, offset + limit - 1)
      // A job that is removed while the page is read leaves a hole.
      return jobs.flatMap((job) => (job ? describe(job) : []))
    },
    async replay(id) {
      const job = typeof id === 'string' ? await queue.getJob(id) : undefined
      expectArgument(job && (await job.isFailed()), 'replay takes an id that listFailed gave')
      await job.retry('failed', { resetAttemptsMade: true, resetAttemptsStarted: true })
    },
  }
}

const describe = (job: Job<QueuedDelivery>): FailedDelivery => ({
  id: `${job.id}`,
  delivery: job.data,
  reason: job.failedReason,
  attempts: job.attemptsMade,
  failedAt: new Date(job.finishedOn ?? job.timestamp),
})
