import { type Filter, refusal } from '../inbox/filter'
import type { InboxStatus } from '../inbox/types'
import { NO_RETRY_LIMIT } from './job'
import type { Queue } from './queue'
import { findRows, hasStatus, isId, type Position, statusOf } from './reads'

/** How many jobs one statement replays or sweeps. */
const STEP = 500
const ENDED: InboxStatus[] = ['done', 'failed']

/** Replays or discards one delivery. Rejects if it is not there, or its status forbids that. */
export async function change(
  queue: Queue,
  action: 'replay' | 'discard',
  id: string,
): Promise<void> {
  const apply = async () => (action === 'replay' ? requeue(queue, [id], ENDED) : remove(queue, id))
  if (isId(id) && (await apply())) return
  const status = await statusOf(queue, id)
  // Its attempt may have ended between the two statements.
  if (status && status !== 'running' && (await apply())) return
  throw refusal(action, id, status)
}

/** Oldest first, so that each order key keeps its order. What arrives meanwhile is left alone. */
export async function replayAll(queue: Queue, filter: Filter): Promise<number> {
  const [newest] = await findRows(queue, filter, { order: 'DESC', limit: 1, from: undefined })
  if (!newest) return 0
  let count = 0
  for (let from: Position | undefined; ; ) {
    const found = await findRows(queue, filter, { order: 'ASC', limit: STEP, from })
    const rows = found.filter(({ micros }) => Number(micros) <= Number(newest.micros))
    const ids = rows.map(({ id }) => id)
    count += await requeue(queue, ids, filter.statuses)
    if (rows.length < STEP) return count
    from = rows.at(-1)
  }
}

/**
 * Removes some done deliveries that are past their time, and gives whether there may be more.
 * pg-boss's own deletion would take the failed ones too, and runs once a day.
 */
export async function sweep(queue: Queue, retentionMs: number): Promise<boolean> {
  const rows = await queue.query(
    (table) => `DELETE FROM ${table} WHERE name = $1 AND id = ANY(ARRAY(
        SELECT id FROM ${table} WHERE name = $1 AND state = 'completed'
          AND completed_on < now() - $2::float8 * interval '1 millisecond'
        LIMIT ${STEP} FOR UPDATE SKIP LOCKED)) RETURNING id`,
    retentionMs,
  )
  return rows.length === STEP
}

/**
 * pg-boss's `retry` takes no completed job, and grants one attempt. A failed job goes to `retry`,
 * which keeps its hold on its key. A done one goes to `created`, where it waits for its turn, and
 * skips the receiver's store, which remembers it.
 * The first `WHEN` only gives the `CASE` the type of pg-boss's enum.
 */
async function requeue(queue: Queue, ids: string[], statuses: InboxStatus[]): Promise<number> {
  const rows = await queue.query(
    (table) => `UPDATE ${table} SET completed_on = NULL, retry_limit = ${NO_RETRY_LIMIT},
        state = CASE WHEN false THEN state WHEN state = 'failed' THEN 'retry' ELSE 'created' END,
        data = data || CASE state WHEN 'completed' THEN '{"tries":0,"skipDedupe":true}'::jsonb
          ELSE '{"tries":0}' END
      WHERE name = $1 AND id = ANY($2::uuid[]) AND ${hasStatus(statuses)} RETURNING id`,
    ids,
  )
  return rows.length
}

/** pg-boss's `deleteJob` would take a running job too. */
async function remove(queue: Queue, id: string): Promise<number> {
  const sql = (table: string) =>
    `DELETE FROM ${table} WHERE name = $1 AND id = $2 AND state <> 'active' RETURNING id`
  return (await queue.query(sql, id)).length
}
