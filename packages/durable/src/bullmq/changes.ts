import type { Queue } from 'bullmq'
import { expectId, refusal, resolveReplay } from '../inbox/filter'
import type { InboxFilter } from '../inbox/types'
import { record, resetCounts } from './history'
import { READ_STEP, readJobs, type StoredJob } from './jobs'
import { answerOf } from './redis'
import { idAt, matches, type Position, scan } from './scan'

/** BullMQ's codes for a job that is gone, and for one that is no longer in the given state. */
const MOVED: unknown[] = [-1, -3]

/** Queues a failed or done job again. */
export async function replayOne(queue: Queue, id: string): Promise<void> {
  const [job] = await readJobs(queue, [id])
  if (job?.status !== 'done' && job?.status !== 'failed') throw refusal('replay', id, job?.status)
  if (await requeue(queue, job)) return
  const [moved] = await readJobs(queue, [id])
  // If it is still there, another caller has replayed it, and it may even have ended again.
  if (!moved) throw refusal('replay', id)
  throw refusal('replay', id, moved.status === 'running' ? 'running' : 'waiting')
}

/** Does so for each that matches. It scans first, so a job that fails again is not taken twice. */
export async function replayAll(queue: Queue, given: InboxFilter): Promise<number> {
  const filter = resolveReplay(given)
  let count = 0
  let before: Position | undefined
  do {
    const { positions, hasMore } = await scan(queue, filter, before)
    before = hasMore ? positions.at(-1) : undefined
    const ids = positions.map(idAt).reverse()
    for (let from = 0; from < ids.length; from += READ_STEP) {
      const jobs = await readJobs(queue, ids.slice(from, from + READ_STEP))
      const requeued = jobs.filter((job) => matches(job, filter)).map((job) => requeue(queue, job))
      count += (await Promise.all(requeued)).filter(Boolean).length
    }
  } while (before)
  return count
}

/** Removes a job. BullMQ removes its deduplication marker in the same step. */
export async function discard(queue: Queue, id: string): Promise<void> {
  expectId(id, 'discard')
  const [job] = await readJobs(queue, [id])
  if (!job || job.status === 'running') throw refusal('discard', id, job?.status)
  if (!(await answerOf(queue, queue.remove(id)))) throw refusal('discard', id, 'running')
}

/** Gives false if the job has moved on since it was read. */
async function requeue(queue: Queue, { id, status, unrecorded }: StoredJob): Promise<boolean> {
  const job = await answerOf(queue, queue.getJob(id))
  if (!job?.finishedOn) return false
  // A retry erases BullMQ's record of the last attempt.
  if (unrecorded.length) await record(queue, id, unrecorded)
  await resetCounts(queue, id)
  try {
    if (status === 'done') await answerOf(queue, job.updateData({ ...job.data, skipDedupe: true }))
    const state = status === 'done' ? 'completed' : 'failed'
    await answerOf(queue, job.retry(state, { resetAttemptsMade: true, resetAttemptsStarted: true }))
    return true
  } catch (error) {
    if (MOVED.includes((error as { code?: unknown }).code)) return false
    throw error
  }
}
