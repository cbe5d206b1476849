import type { QueuedDelivery } from '@plugwire/core'
import { MAX_KEPT_ATTEMPTS } from '../inbox/failure'
import type { InboxEntry, InboxItem, InboxStatus } from '../inbox/types'

/** An attempt as it is stored. `startedAt` is in milliseconds since 1970. */
export interface Attempt {
  startedAt: number
  durationMs: number
  error?: string
}

/**
 * What has become of a delivery. It is in the job's `data`, since pg-boss overwrites `output` when
 * it recovers a job.
 */
export interface Progress {
  attemptCount: number
  /** The attempts since it arrived or was last replayed. */
  tries: number
  history: Attempt[]
  /** Set while a handler runs, and so still set if its worker was lost. */
  runningSince: number | null
}

/** The part of a job's `data` that `list` reads. Its text has been through {@link escaped}. */
export interface Summary {
  event: string
  deliveryId?: string | undefined
  tenant?: string | undefined
  attemptCount: number
}

/** A job's `data`. */
export interface JobData extends Summary, Progress {
  format: 1
  /** As JSON text, since jsonb refuses NUL and lone surrogates, and reorders keys. */
  delivery: string
  skipDedupe?: boolean
}

/** A job, as far as an item or an entry needs it. */
export interface Job<Data = JobData> {
  id: string
  createdOn: Date
  data: Data
}

/** pg-boss counts a postponement as a retry, so the worker counts attempts, and lowers this. */
export const NO_RETRY_LIMIT = 1_000_000_000

/** pg-boss takes whole seconds, and 10 at least. */
export const heartbeatSeconds = (leaseMs: number): number => Math.max(10, Math.ceil(leaseMs / 1000))

/** Gives text that jsonb takes. An ordinary name stays as it is. */
export const escaped = (text: string): string => JSON.stringify(text).slice(1, -1)

const unescaped = (text: string | undefined): string | undefined =>
  typeof text === 'string' ? JSON.parse(`"${text}"`) : undefined

/** Whether a job's `data` was written by an inbox, in the format that this release knows. */
export const isReadable = (data: unknown): data is JobData =>
  (data as Partial<JobData> | null)?.format === 1 && Array.isArray((data as JobData).history)

/** The `data` of a delivery that has just arrived. */
export function dataOf(delivery: QueuedDelivery): JobData {
  const { event, deliveryId } = delivery.event
  const optional = (text: unknown) =>
    text === undefined || text === null ? undefined : escaped(`${text}`)
  return {
    format: 1,
    event: escaped(event),
    deliveryId: optional(deliveryId),
    tenant: optional(delivery.tenant),
    delivery: JSON.stringify(delivery),
    attemptCount: 0,
    tries: 0,
    history: [],
    runningSince: null,
  }
}

/** Adds an attempt that has ended. */
export const withAttempt = (data: JobData, attempt: Attempt): JobData => ({
  ...data,
  attemptCount: data.attemptCount + 1,
  tries: data.tries + 1,
  history: [...data.history, attempt].slice(-MAX_KEPT_ATTEMPTS),
  runningSince: null,
})

/** A job as `list` shows it. */
export const itemOf = ({ id, createdOn, data }: Job<Summary>, status: InboxStatus): InboxItem => ({
  id,
  status,
  event: unescaped(data.event) ?? '',
  deliveryId: unescaped(data.deliveryId),
  tenant: unescaped(data.tenant),
  receivedAt: createdOn,
  attemptCount: data.attemptCount ?? 0,
})

/** A job as `get` shows it. */
export const entryOf = (job: Job, status: InboxStatus): InboxEntry => ({
  ...itemOf(job, status),
  delivery: JSON.parse(job.data.delivery),
  attempts: job.data.history.map((one) => ({ ...one, startedAt: new Date(one.startedAt) })),
})
