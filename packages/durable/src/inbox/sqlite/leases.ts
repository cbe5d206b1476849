// How a worker takes deliveries and gives them back. Each function runs inside a transaction.
import { newClaim } from '../../shared/claims'
import type { Connection } from '../../sqlite/connection'
import { MAX_KEPT_ATTEMPTS, WORKER_LOST } from '../failure'
import type { InboxSettings } from '../options'
import { passTurn } from './changes'
import { payloadOf, type Row, receiversWith, type StoredAttempt, select } from './rows'

/** A delivery that a worker holds. */
export interface Taken {
  row: Row
  payload: string
}

/** How an attempt ended. */
export interface Ending extends StoredAttempt {
  /** Set if it must not be tried again. */
  isFinal?: boolean
}

/** A delivery fails once this many workers in a row have died under it, whatever `attempts` is. */
const MAX_LOSSES = 10

/**
 * Whether a delivery may be what kills its workers. Such a one runs alone, so that the deliveries
 * beside it don't use up their attempts too.
 */
export const isSuspect = (row: Row): boolean => row.losses >= 2

/** The rows whose time has come, earliest first. With no `name`, they are any receiver's. */
export function findDue(
  connection: Connection,
  status: 'waiting' | 'running',
  name: string | undefined,
  limit: number,
): Row[] {
  const clause = `INDEXED BY plugwire_inbox_due WHERE status = ? AND receiver = ? AND due_at <= ?
    ORDER BY due_at, id LIMIT ?`
  return (name ? [name] : receiversWith(connection, status))
    .flatMap((receiver) => select(connection, clause, status, receiver, Date.now(), limit))
    .sort((one, other) => Number(one.due_at) - Number(other.due_at))
    .slice(0, limit)
}

/** Of the rows that are due, gives those that a worker may start now. */
export function startable(due: Row[], isIdle: boolean): Row[] {
  const suspect = due.findIndex(isSuspect)
  if (suspect < 0) return due
  return due.slice(0, suspect || (isIdle ? 1 : 0))
}

/** Starts a lease on a waiting row. */
export function take(connection: Connection, { leaseMs }: InboxSettings, row: Row): Taken {
  const { owner } = newClaim(leaseMs)
  const now = Date.now()
  connection.run(
    "UPDATE plugwire_inbox SET status = 'running', owner = ?, started_at = ?, due_at = ? WHERE id = ?",
    ...[owner, now, now + leaseMs, row.id],
  )
  return { row: { ...row, owner }, payload: payloadOf(connection, row) }
}

/** Extends a lease, unless another worker has ended it. */
export function renew(connection: Connection, { leaseMs }: InboxSettings, row: Row): void {
  const sql = 'UPDATE plugwire_inbox SET due_at = ? WHERE id = ? AND owner = ?'
  connection.run(sql, Date.now() + leaseMs, row.id, row.owner)
}

/** Gives a row back for later, at no cost in attempts. */
export function postpone(connection: Connection, row: Row, waitMs: number): void {
  connection.run(
    "UPDATE plugwire_inbox SET status = 'waiting', owner = NULL, due_at = ? WHERE id = ? AND owner = ?",
    ...[Date.now() + waitMs, row.id, row.owner],
  )
}

/** Records an attempt, unless another worker has ended its lease. Gives the row if it has failed. */
export function finish(
  connection: Connection,
  settings: InboxSettings,
  row: Row,
  { isFinal, ...attempt }: Ending,
): Row | undefined {
  const isLost = attempt.error === WORKER_LOST
  const tries = row.tries + 1
  const losses = isLost ? row.losses + 1 : 0
  const isLast = isFinal || tries >= settings.attempts || losses >= MAX_LOSSES
  const status = !attempt.error ? 'done' : isLast ? 'failed' : 'waiting'
  const retryMs = (): number => (isLost ? 0 : settings.backoffMs(tries))
  const dueAt =
    status === 'failed' ? null : Date.now() + (status === 'done' ? settings.retentionMs : retryMs())
  const attempts = JSON.stringify([...JSON.parse(row.attempts), attempt].slice(-MAX_KEPT_ATTEMPTS))

  const { changes } = connection.run(
    `UPDATE plugwire_inbox SET status = ?, due_at = ?, owner = NULL, tries = ?, losses = ?,
      attempt_count = attempt_count + 1, attempts = ? WHERE id = ? AND owner = ?`,
    ...[status, dueAt, tries, losses, attempts, row.id, row.owner],
  )
  if (!changes) return undefined
  if (status === 'done') passTurn(connection, row)
  return status === 'failed' ? select(connection, 'WHERE id = ?', row.id)[0] : undefined
}

/** Ends the attempt of a row whose lease has run out. Gives the row if it has failed. */
export function recover(
  connection: Connection,
  settings: InboxSettings,
  row: Row,
): Row | undefined {
  const startedAt = Number(row.started_at)
  // Up to its last renewal, which is when its worker was last known to be alive.
  const durationMs = Math.max(0, Number(row.due_at) - settings.leaseMs - startedAt)
  return finish(connection, settings, row, { startedAt, durationMs, error: WORKER_LOST })
}
