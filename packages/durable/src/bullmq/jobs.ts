import type { QueuedDelivery } from '@plugwire/core'
import { MAX_KEPT_ATTEMPTS } from '../inbox/failure'
import type { InboxEntry, InboxItem, InboxStatus } from '../inbox/types'
import { EARLIER_FIELD, HISTORY_FIELD, parseHistory, type StoredAttempt } from './history'
import { type Owner, runScript } from './redis'

/** A job, as it was at one moment. */
export interface StoredJob {
  id: string
  status: InboxStatus
  name: string
  data: QueuedDelivery
  timestamp: number
  attemptCount: number
  recorded: StoredAttempt[]
  /** The last attempt, if only BullMQ's own fields tell of it. So a success costs no extra write. */
  unrecorded: StoredAttempt[]
}

type Row = [id: string, status: InboxStatus, ...fields: string[]]

/** How many jobs, with their payloads, are read at once. */
export const READ_STEP = 100

// BullMQ's own getters search the whole waiting list for each job's state. They also take the
// queue's other keys, such as `meta`, for jobs.
const READ = {
  name: 'plugwireRead1',
  lua: `
local prefix, active, rows = KEYS[1], {}, {}
for _, id in ipairs(redis.call('LRANGE', prefix .. 'active', 0, -1)) do active[id] = true end
for _, id in ipairs(ARGV) do
  local row = redis.pcall('HMGET', prefix .. id, 'name', 'data', 'timestamp', 'atm',
    'processedOn', 'finishedOn', 'failedReason', '${HISTORY_FIELD}', '${EARLIER_FIELD}')
  if row[3] then
    for i = 1, 9 do row[i] = row[i] or '' end
    local status = active[id] and 'running'
      or redis.call('ZSCORE', prefix .. 'completed', id) and 'done'
      or redis.call('ZSCORE', prefix .. 'failed', id) and 'failed'
      or 'waiting'
    rows[#rows + 1] = { id, status, unpack(row) }
  end
end
return rows`,
}

/** Reads up to {@link READ_STEP} jobs, and leaves out those that are not there. */
export async function readJobs(owner: Owner, ids: string[]): Promise<StoredJob[]> {
  return (await runScript<Row[]>(owner, READ, ids)).map(jobOf)
}

function jobOf([id, status, ...fields]: Row): StoredJob {
  const [name = '', data, timestamp, made, start, end, reason, history = '', earlier] = fields
  const recorded = parseHistory(history)
  const startedAt = Number(start)
  const hasFailed = status === 'failed'
  const last = recorded.at(-1)
  const isRecorded = last?.startedAt === startedAt && 'error' in last === hasFailed
  const attempt = {
    startedAt,
    durationMs: Math.max(0, Number(end) - startedAt),
    ...(hasFailed && { error: reason || 'The job failed' }),
  }
  return {
    id,
    status,
    name,
    data: JSON.parse(data || '{}'),
    timestamp: Number(timestamp),
    attemptCount: Number(made) + Number(earlier),
    recorded,
    unrecorded: startedAt && end && !isRecorded ? [attempt] : [],
  }
}

/** Describes a job. One that another program has added may hold anything. */
export const itemOf = (job: StoredJob): InboxItem => ({
  id: job.id,
  status: job.status,
  event: job.name,
  deliveryId: job.data?.event?.deliveryId,
  tenant: job.data?.tenant,
  receivedAt: new Date(job.timestamp),
  attemptCount: job.attemptCount,
})

/** Describes a job, with its payload and its history. */
export const entryOf = (job: StoredJob): InboxEntry => ({
  ...itemOf(job),
  delivery: job.data,
  attempts: [...job.recorded, ...job.unrecorded]
    .slice(-MAX_KEPT_ATTEMPTS)
    .map((attempt) => ({ ...attempt, startedAt: new Date(attempt.startedAt) })),
})
