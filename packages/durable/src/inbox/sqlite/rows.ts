import type { QueuedDelivery } from '@plugwire/core'
import type { Connection, Value } from '../../sqlite/connection'
import type { Filter } from '../filter'
import type { InboxAttempt, InboxEntry, InboxItem, InboxStatus } from '../types'

/** A row of `plugwire_inbox`. Times are in milliseconds since 1970. */
export interface Row {
  id: number
  status: InboxStatus
  event: string
  delivery_id: string | null
  tenant: string | null
  received_at: number
  /** When a waiting one may run, a running one's lease ends, or a done one expires. */
  due_at: number | null
  order_key: string | null
  /** 1 while it waits for another delivery with its `order_key`. */
  is_held: number
  owner: string | null
  started_at: number | null
  /** The attempts since it arrived or was replayed, and how many in a row lost their worker. */
  tries: number
  losses: number
  skip_dedupe: number
  attempt_count: number
  attempts: string
}

/** An attempt, as the row's JSON has it. */
export type StoredAttempt = Omit<InboxAttempt, 'startedAt'> & { startedAt: number }

/** Reads rows. A user's connection may give integers as BigInts. */
export function select(connection: Connection, clause: string, ...values: Value[]): Row[] {
  const rows = connection.all<Record<string, unknown>>(
    `SELECT * FROM plugwire_inbox ${clause}`,
    ...values,
  )
  if (typeof rows[0]?.id === 'bigint') {
    for (const row of rows) {
      for (const [name, value] of Object.entries(row)) {
        if (typeof value === 'bigint') row[name] = Number(value)
      }
    }
  }
  return rows as unknown as Row[]
}

/** Finds a row by the id that users see. */
export const findRow = (connection: Connection, id: string): Row | undefined =>
  /^[1-9]\d{0,14}$/.test(id) ? select(connection, 'WHERE id = ?', Number(id))[0] : undefined

/** Describes a row to users. */
export const itemOf = (row: Row): InboxItem => ({
  id: `${row.id}`,
  status: row.status,
  event: row.event,
  deliveryId: row.delivery_id ?? undefined,
  tenant: row.tenant ?? undefined,
  receivedAt: new Date(row.received_at),
  attemptCount: row.attempt_count,
})

/** Gives a row's payload, as JSON. */
export const payloadOf = (connection: Connection, { id }: Row): string =>
  connection.all<{ delivery: string }>(
    'SELECT delivery FROM plugwire_inbox_payloads WHERE id = ?',
    id,
  )[0]?.delivery ?? 'null'

/** Describes a row in full. */
export const entryOf = (row: Row, payload: string): InboxEntry => ({
  ...itemOf(row),
  delivery: JSON.parse(payload) as QueuedDelivery,
  attempts: (JSON.parse(row.attempts) as StoredAttempt[]).map((attempt) => ({
    ...attempt,
    startedAt: new Date(attempt.startedAt),
  })),
})

/** Which rows {@link findRows} gives: up to `limit`, between two ids that are left out. */
export interface Range {
  after: number
  before: number
  limit: number
  order: 'ASC' | 'DESC'
}

/** Finds the rows that match. Each search walks one index, so its time doesn't grow with the file. */
export function findRows(connection: Connection, filter: Filter, range: Range): Row[] {
  const { statuses, event, deliveryId, sinceMs } = filter
  const { before, limit, order } = range
  let { after } = range
  if (sinceMs !== undefined) {
    const [first] = select(
      connection,
      'WHERE received_at >= ? ORDER BY received_at, id LIMIT 1',
      sinceMs,
    )
    if (!first) return []
    after = Math.max(after, first.id - 1)
  }

  const tests = Object.entries({
    'event =': event,
    'delivery_id =': deliveryId,
    'received_at >=': sinceMs,
  }).filter((test): test is [string, string | number] => test[1] !== undefined)
  const index = deliveryId !== undefined ? 'delivery' : event !== undefined ? 'event' : 'status'
  const clause = `INDEXED BY plugwire_inbox_${index} WHERE status = ? AND id > ? AND id < ?
    ${tests.map(([test]) => `AND ${test} ?`).join(' ')} ORDER BY id ${order} LIMIT ?`
  const values = [after, before, ...tests.map(([, value]) => value), limit]
  return statuses
    .flatMap((status) => select(connection, clause, status, ...values))
    .sort((one, other) => (order === 'ASC' ? one.id - other.id : other.id - one.id))
    .slice(0, limit)
}

/** Gives the counts by status, which triggers keep. */
export function countRows(connection: Connection): Record<InboxStatus, number> {
  const counts = { waiting: 0, running: 0, done: 0, failed: 0 }
  const sql = 'SELECT status, count FROM plugwire_inbox_counts'
  for (const { status, count } of connection.all<{ status: InboxStatus; count: number }>(sql)) {
    counts[status] += Number(count)
  }
  return counts
}

/** The names of the receivers that have deliveries with a status. */
export const receiversWith = (connection: Connection, ...statuses: InboxStatus[]): string[] => [
  ...new Set(
    statuses.flatMap((status) =>
      connection
        .all<{ receiver: string }>(
          'SELECT receiver FROM plugwire_inbox_counts WHERE status = ? AND count > 0',
          status,
        )
        .map(({ receiver }) => receiver),
    ),
  ),
]
