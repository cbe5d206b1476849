import type { JobsOptions, Queue } from 'bullmq'
import { resolveInbox } from '../inbox/options'
import type { InboxOptions } from '../inbox/types'
import { expectArgument } from '../shared/options'

/** The options of `bullmqQueue`. The queue's `defaultJobOptions` count too, but for `removeOnFail`. */
export interface BullmqQueueOptions extends Pick<JobsOptions, 'attempts' | 'backoff'> {
  /** How long a copy of a delivery makes no job, and the longest a done job is kept. Default 4 days. */
  retentionMs?: number | undefined
  /** For `work`: the wait after a failed attempt, counted from 1. It takes the place of `backoff`. */
  backoffMs?: InboxOptions['backoffMs']
  /** For `work`: how long a job's lock outlives its worker. Default 15 s. */
  leaseMs?: number | undefined
  /** For `work`: called when a delivery has used up its attempts. Default: an error in the log. */
  onFailed?: InboxOptions['onFailed']
}

/** {@link BullmqQueueOptions}, checked and with their defaults. */
export interface Settings extends Pick<InboxOptions, 'backoffMs' | 'onFailed'> {
  leaseMs: number
  retentionMs: number
  /** The age at which a worker sweeps a completed job away, if there is one. */
  maxAgeMs: number | undefined
  jobOptions: JobsOptions
}

/** Twelve attempts span a little over half an hour. */
const DEFAULTS = { attempts: 12, backoff: { type: 'exponential', delay: 1000 } }
const KEPT_COMPLETED = 1000

/** Throws on options that could never work. */
export function resolveSettings(queue: Queue, options: BullmqQueueOptions): Settings {
  expectArgument(
    (options as InboxOptions).orderBy === undefined,
    "bullmqQueue can't take orderBy: BullMQ lets later jobs pass one that waits for a retry. Use sqliteInbox or pgBossInbox",
  )
  const shared = { ...DEFAULTS, ...queue.defaultJobOptions }
  const { attempts = shared.attempts, backoff = shared.backoff, backoffMs, onFailed } = options
  expectArgument(
    backoffMs === undefined || options.backoff === undefined,
    'bullmqQueue takes backoff or backoffMs, and not both',
  )
  const times = { leaseMs: options.leaseMs, retentionMs: options.retentionMs }
  const inbox = resolveInbox({ ...times, attempts, backoffMs, onFailed }, [])
  const { leaseMs, retentionMs } = inbox

  const asked = shared.removeOnComplete ?? KEPT_COMPLETED
  // A queue that says to keep every job is believed, unless `retentionMs` says otherwise.
  const keepsAll = asked === false && options.retentionMs === undefined
  const bounds = { age: Math.ceil(retentionMs / 1000), ...boundsOf(asked) }
  return {
    leaseMs,
    retentionMs,
    onFailed,
    backoffMs: backoffMs && inbox.backoffMs,
    // A sweep also removes a job's deduplication marker, which has to last for the retention.
    maxAgeMs: keepsAll ? undefined : Math.max(retentionMs, bounds.age * 1000),
    jobOptions: {
      ...shared,
      attempts,
      backoff,
      removeOnComplete: keepsAll ? false : bounds,
      // A failed job is the only copy of a delivery that got 200.
      removeOnFail: false,
    },
  }
}

function boundsOf(asked: NonNullable<JobsOptions['removeOnComplete']>): object {
  if (typeof asked === 'boolean') return asked ? { count: 0 } : {}
  if (typeof asked === 'number') return { count: asked }
  return Object.fromEntries(Object.entries(asked).filter(([, bound]) => bound !== undefined))
}
