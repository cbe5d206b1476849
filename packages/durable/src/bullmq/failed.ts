import type { QueuedDelivery } from '@plugwire/core'
import type { Job, Queue } from 'bullmq'
import { expectArgument } from '../shared/options'
import { answerOf } from './redis'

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

/** Gives a page of the failed deliveries, the latest failure first. */
export async function listFailed(
  queue: Queue,
  { offset = 0, limit = 100 } = {},
): Promise<FailedDelivery[]> {
  expectArgument(
    Number.isInteger(offset) && offset >= 0 && Number.isInteger(limit) && limit > 0,
    'listFailed takes { offset, limit }: whole numbers, from 0 and from 1',
  )
  const reading = queue.getFailed(offset, offset + limit - 1)
  const jobs: (Job | undefined)[] = await answerOf(queue, reading)
  // A job that is removed while the page is read leaves a hole.
  return jobs.flatMap((job) => (job ? describe(job) : []))
}

const describe = (job: Job<QueuedDelivery>): FailedDelivery => ({
  id: `${job.id}`,
  delivery: job.data,
  reason: job.failedReason,
  attempts: job.attemptsMade,
  failedAt: new Date(job.finishedOn ?? job.timestamp),
})
