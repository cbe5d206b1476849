import type { QueuedDelivery, Receiver } from '@plugwire/core'
import type { ReceiverDescription } from '@plugwire/core/adapter'
import { errorText, isPostponed, isUnrecoverable, WORKER_LOST } from '../inbox/failure'
import type { InboxSettings } from '../inbox/options'
import type { InboxEntry, InboxItem } from '../inbox/types'
import {
  entryOf,
  heartbeatSeconds,
  isReadable,
  itemOf,
  type Job,
  type JobData,
  NO_RETRY_LIMIT,
  type Progress,
  withAttempt,
} from './job'
import type { Queue } from './queue'

/** A job that pg-boss has handed out. Once it hands it out again, `retryCount` no longer fits. */
export interface Taken extends Job {
  retryCount: number
}

/** What a run needs of its worker. */
export interface Runner {
  readonly queue: Queue
  readonly settings: InboxSettings
  readonly receiver: Pick<Receiver<InboxItem>, 'run'>
  readonly about: ReceiverDescription
  isClosing(): boolean
  /** Repeats a write until it succeeds. Gives `undefined` if the worker closes first. */
  persist<T>(write: () => Promise<T>): Promise<T | undefined>
}

/** What pg-boss is to do if the job fails, or loses its worker: wait this long, or give up. */
type Next = number | 'never'

const POSTPONE_MS = 1000
const UNREADABLE = 'The job was not queued by an inbox, or by a later Plugwire than this worker has'

/** Whether a job's last attempt lost its worker, which its handler may have killed. */
export const isSuspect = ({ data }: Taken): boolean =>
  isReadable(data) && (data.runningSince !== null || data.history.at(-1)?.error === WORKER_LOST)

/** Takes a job through one attempt. Gives its entry if it has failed for good. */
export async function runJob(runner: Runner, job: Taken): Promise<InboxEntry | undefined> {
  const { queue, settings, receiver, about } = runner
  if (!isReadable(job.data)) {
    about.log('error', UNREADABLE, { id: job.id })
    if (await save(runner, job, undefined, 'never')) await fail(runner, job, UNREADABLE)
    return undefined
  }

  const giveBack = async (data: JobData, next: Next, message?: string) => {
    if (!(await save(runner, job, data, next))) return undefined
    await fail(runner, job, message ?? 'Postponed')
    return next === 'never' ? entryOf({ ...job, data }, 'failed') : undefined
  }

  let { data } = job
  if (data.runningSince !== null) {
    const durationMs = Math.max(0, Date.now() - data.runningSince)
    data = withAttempt(data, { startedAt: data.runningSince, durationMs, error: WORKER_LOST })
    if (data.tries >= settings.attempts) return giveBack(data, 'never', WORKER_LOST)
  }
  if (runner.isClosing()) return giveBack(data, 0)

  // The attempt is stored before it starts, so that it counts even if it kills the process.
  const startedAt = Date.now()
  if (!(await save(runner, job, { ...data, runningSince: startedAt }, 0))) return undefined
  const start = performance.now()
  const timing = () => ({ startedAt, durationMs: Math.round(performance.now() - start) })
  try {
    const delivery: QueuedDelivery = JSON.parse(data.delivery)
    if (data.skipDedupe) delivery.skipDedupe = true
    await receiver.run(delivery, itemOf({ ...job, data }, 'running'))
  } catch (thrown) {
    if (isPostponed(thrown, about)) return giveBack(data, POSTPONE_MS)
    const error = errorText(thrown)
    data = withAttempt(data, { ...timing(), error })
    const isFinal = isUnrecoverable(thrown) || data.tries >= settings.attempts
    return giveBack(data, isFinal ? 'never' : settings.backoffMs(data.tries), error)
  }
  if (await save(runner, job, withAttempt(data, timing()), 0)) {
    await runner.persist(() => queue.call((boss) => boss.complete(queue.name, job)))
  }
  return undefined
}

function fail({ queue, persist }: Runner, job: Taken, message: string): Promise<unknown> {
  return persist(() => queue.call((boss) => boss.fail(queue.name, job, { message })))
}

/**
 * Stores a job's progress, and gives whether this worker still has the job. It is SQL because
 * pg-boss's `update` leaves running jobs alone.
 */
async function save(
  { queue, settings, persist }: Runner,
  job: Taken,
  progress: Progress | undefined,
  next: Next,
): Promise<boolean> {
  const { attemptCount, tries, history, runningSince } = progress ?? {}
  const rows = await persist(() =>
    queue.query(
      (table) => `UPDATE ${table} SET data = COALESCE(data || $4::text::jsonb, data),
          retry_limit = $5, retry_delay = $6, heartbeat_seconds = $7
        WHERE name = $1 AND id = $2 AND state = 'active' AND retry_count = $3 RETURNING id`,
      job.id,
      job.retryCount,
      progress ? JSON.stringify({ attemptCount, tries, history, runningSince }) : null,
      next === 'never' ? job.retryCount : NO_RETRY_LIMIT,
      next === 'never' ? 0 : Math.ceil(next / 1000),
      heartbeatSeconds(settings.leaseMs),
    ),
  )
  return Boolean(rows?.length)
}
