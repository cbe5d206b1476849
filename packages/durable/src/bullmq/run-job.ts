import type { PlugwireError, QueuedDelivery, Receiver } from '@plugwire/core'
import { describeReceiver } from '@plugwire/core/adapter'
import { DelayedError, type Job, UnrecoverableError, type Worker } from 'bullmq'
import { errorText, isPostponed, isUnrecoverable, WORKER_LOST } from '../inbox/failure'
import { record } from './history'
import { clientOf } from './redis'

/** A job that holds a delivery. */
export type DeliveryJob = Job<QueuedDelivery>

/** A worker of such jobs. */
export type DeliveryWorker = Worker<QueuedDelivery, void>

/** The part of a receiver that a worker needs. */
export type Runner = Pick<Receiver<DeliveryJob>, 'run'>

/** A job whose delivery is claimed elsewhere is put off this long, this many times at most. */
const CLAIMED_WAIT_MS = 2000
const MAX_STARTS = 1000

/** Runs a job's handler. It rejects with what BullMQ should do next. */
export async function runJob(
  worker: DeliveryWorker,
  receiver: Runner,
  job: DeliveryJob,
): Promise<void> {
  const start = performance.now()
  try {
    await receiver.run(job.data, job)
  } catch (error) {
    const about = describeReceiver(receiver)
    if (isPostponed(error, about)) {
      // A receiver never opens again, so the other jobs are left to other workers.
      if (about.isClosed()) await worker.pause(true)
      if (about.isClosed() || job.attemptsStarted <= MAX_STARTS) await putOff(job, CLAIMED_WAIT_MS)
    }
    const durationMs = Math.round(performance.now() - start)
    const attempt = { startedAt: startOf(job), durationMs, error: errorText(error) }
    // The attempt counts even if its history can't be written.
    if (clientOf(worker)) await record(worker, `${job.id}`, [attempt]).catch(() => {})
    throw forBullmq(error)
  }
}

/**
 * Takes an attempt from a job for each worker that was lost while it ran, which BullMQ counts apart.
 * The job then waits for up to `spreadMs`, to part it from the job that may have killed the worker.
 */
export async function chargeLostWorkers(
  worker: DeliveryWorker,
  job: DeliveryJob,
  spreadMs: number,
): Promise<never> {
  const left = Math.max(1, (job.opts.attempts ?? 1) - job.attemptsMade)
  const count = Math.min(job.stalledCounter, left)
  const isFinal = count === left
  const lost = { startedAt: startOf(job), durationMs: 0, error: WORKER_LOST }
  // BullMQ itself counts the attempt that fails the job.
  const cost = isFinal ? count - 1 : count
  try {
    await record(worker, `${job.id}`, Array(count).fill(lost), cost)
  } catch {
    return putOff(job, CLAIMED_WAIT_MS)
  }
  job.attemptsMade += cost
  if (isFinal) throw new UnrecoverableError(WORKER_LOST)
  return putOff(job, Math.ceil(Math.random() * spreadMs))
}

const startOf = (job: DeliveryJob): number => job.processedOn ?? Date.now()

/** Has the job start again later, at the cost of no attempt. */
async function putOff(job: DeliveryJob, ms: number): Promise<never> {
  await job.moveToDelayed(Date.now() + ms, job.token)
  throw new DelayedError()
}

/** BullMQ keeps an error's message and stack but not its cause, which is the part that helps. */
function forBullmq(error: unknown): Error {
  const { code, message = errorText(error), cause } = (error ?? {}) as Partial<PlugwireError>
  const thrown = cause instanceof Error ? cause : undefined
  const detail = thrown?.message ?? (typeof cause === 'string' && cause)
  const reason = [code, message, detail].filter(Boolean).join(': ')
  const Failure = isUnrecoverable(error) ? UnrecoverableError : Error
  return Object.assign(new Failure(reason), { cause }, thrown && { stack: thrown.stack })
}
