import { PlugwireError } from '@plugwire/core'
import { BAD_CURSOR, type Filter, type Query, STATUSES } from '../inbox/filter'
import type { InboxEntry, InboxPage, InboxStatus } from '../inbox/types'
import { expectArgument } from '../shared/options'
import { entryOf, escaped, isReadable, itemOf, type Summary } from './job'
import type { Queue } from './queue'

/** A job's place in the order of arrival. A `Date` would lose the microseconds. */
export interface Position {
  micros: string
  id: string
}

interface Row<Data> extends Position {
  state: string
  data: Data
}

/** Which of the jobs that match a filter to read. */
interface Range {
  order: 'ASC' | 'DESC'
  limit: number
  /** Where the page before ended. */
  from: Position | undefined
}

/** pg-boss's states. Only the user's own call to pg-boss cancels a job. */
const STATES: Record<InboxStatus, string[]> = {
  waiting: ['created', 'retry'],
  running: ['active'],
  done: ['completed'],
  failed: ['failed', 'cancelled'],
}

const COLUMNS = 'id, state, (extract(epoch FROM created_on) * 1000000)::bigint::text AS micros'

const timeAt = (micros: string): string =>
  `timestamptz 'epoch' + ${micros}::float8 * interval '1 microsecond'`
const statusIn = ({ state }: { state: string }): InboxStatus =>
  STATUSES.find((status) => STATES[status].includes(state)) ?? 'waiting'
const jobIn = <Data>({ id, micros, data }: Row<Data>) => ({
  id,
  createdOn: new Date(Math.floor(Number(micros) / 1000)),
  data,
})

/** Whether text could be a job's id. Postgres throws on any other. */
export const isId = (id: string): boolean => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(id)

/** SQL for "the job has one of these statuses". */
export const hasStatus = (statuses: InboxStatus[]): string =>
  `state IN ('${statuses.flatMap((status) => STATES[status]).join("', '")}')`

/** Reads jobs without their payloads. pg-boss's `findJobs` would load each whole. */
export function findRows(queue: Queue, filter: Filter, range: Range): Promise<Row<Summary>[]> {
  const { order, limit, from } = range
  const values: unknown[] = []
  const bind = (value: unknown): string => `$${values.push(value) + 1}`
  const where = ['name = $1', hasStatus(filter.statuses)]
  for (const field of ['event', 'deliveryId'] as const) {
    const text = filter[field]
    if (text !== undefined) where.push(`data->>'${field}' = ${bind(escaped(text))}`)
  }
  if (filter.sinceMs !== undefined) {
    where.push(`created_on >= ${timeAt(bind(Math.max(0, filter.sinceMs) * 1000))}`)
  }
  if (from) {
    const position = `(${timeAt(bind(from.micros))}, ${bind(from.id)}::uuid)`
    where.push(`(created_on, id) ${order === 'ASC' ? '>' : '<'} ${position}`)
  }
  return queue.query(
    (table) => `SELECT ${COLUMNS}, jsonb_build_object('event', data->'event',
        'deliveryId', data->'deliveryId', 'tenant', data->'tenant',
        'attemptCount', data->'attemptCount') AS data
      FROM ${table} WHERE ${where.join(' AND ')}
      ORDER BY created_on ${order}, id ${order} LIMIT ${limit}`,
    ...values,
  )
}

/** Reads a page, newest first. */
export async function readPage(queue: Queue, query: Query): Promise<InboxPage> {
  const { limit, cursor } = query
  const [, micros = '', id = ''] = /^(\d{1,16})_(.+)$/.exec(cursor ?? '') ?? []
  expectArgument(cursor === undefined || isId(id), BAD_CURSOR)
  const from = id ? { micros, id } : undefined
  const rows = await findRows(queue, query, { order: 'DESC', limit: limit + 1, from })
  const last = rows.length > limit ? rows[limit - 1] : undefined
  return {
    items: rows.slice(0, limit).map((row) => itemOf(jobIn(row), statusIn(row))),
    cursor: last && `${last.micros}_${last.id}`,
  }
}

/** Reads one delivery, with its payload and history. */
export async function readEntry(queue: Queue, id: string): Promise<InboxEntry | undefined> {
  const row = await findRow<Row<unknown>>(queue, id, `${COLUMNS}, data`)
  if (!row) return undefined
  const { data } = row
  if (isReadable(data)) return entryOf(jobIn({ ...row, data }), statusIn(row))
  throw new PlugwireError('UNAVAILABLE', `The job ${id} is not in a format that this release reads`)
}

/** Gives `undefined` if there is no such delivery. */
export async function statusOf(queue: Queue, id: string): Promise<InboxStatus | undefined> {
  const row = await findRow<{ state: string }>(queue, id, 'state')
  return row && statusIn(row)
}

/** Counts the jobs now. pg-boss's own figures are cached. */
export async function countJobs(queue: Queue): Promise<Record<InboxStatus, number>> {
  const counts = { waiting: 0, running: 0, done: 0, failed: 0 }
  const rows = await queue.query<{ state: string; count: string }>(
    (table) => `SELECT state, count(*) FROM ${table} WHERE name = $1 GROUP BY state`,
  )
  for (const row of rows) counts[statusIn(row)] += Number(row.count)
  return counts
}

async function findRow<T>(queue: Queue, id: string, columns: string): Promise<T | undefined> {
  if (!isId(id)) return undefined
  const sql = (table: string) => `SELECT ${columns} FROM ${table} WHERE name = $1 AND id = $2`
  return (await queue.query<T>(sql, id))[0]
}
