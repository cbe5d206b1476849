import { PlugwireError } from '@plugwire/core'
import type { ReceiverDescription } from '@plugwire/core/adapter'
import type { InboxEntry, InboxOptions } from './types'

/**
 * Throw this from a queued handler to fail its delivery at once, with no retry. BullMQ's own error
 * of this name does the same, in every inbox.
 */
export class UnrecoverableError extends Error {
  override name = 'UnrecoverableError'
}

/** How many of a delivery's attempts are kept. */
export const MAX_KEPT_ATTEMPTS = 50

/** The error of an attempt that never ended. */
export const WORKER_LOST = 'The worker was killed, or stopped answering, while the handler ran'

const MAX_ERROR_LENGTH = 2000
const LOG_EVERY_MS = 60_000

/** Whether a failure of `run` means "don't retry". */
export function isUnrecoverable(error: unknown): boolean {
  try {
    return (error as { cause?: Error } | undefined)?.cause?.name === 'UnrecoverableError'
  } catch {
    // A handler can throw anything, even what throws when it is read.
    return false
  }
}

/** Whether `run` failed before any handler started, so that it should cost no attempt. */
export const isPostponed = (error: unknown, { isClosed }: ReceiverDescription): boolean =>
  error instanceof PlugwireError &&
  (error.code === 'IN_PROGRESS' || (error.code === 'UNAVAILABLE' && !error.cause && isClosed()))

/** An attempt's `error`: the failure and its causes, in text that any database takes. */
export function errorText(error: unknown): string {
  const parts: string[] = error instanceof PlugwireError ? [error.code] : []
  try {
    for (let link = error; link !== undefined && parts.length < 6; ) {
      const { message, cause, errors } = (link ?? {}) as Partial<AggregateError>
      parts.push(message ?? describe(link))
      // Node's error for a refused connection has no message, but a list of those that do.
      link = cause ?? errors?.[0]
    }
  } catch {
    parts.push('(it could not be shown)')
  }
  const text = parts.filter(Boolean).join(': ').slice(0, MAX_ERROR_LENGTH)
  return text.replace(/[\0\p{Surrogate}]/gu, '\uFFFD') || 'The handler failed'
}

/** Tells the user that a delivery has finally failed. It never rejects. */
export async function reportFailed(
  { onFailed }: Pick<InboxOptions, 'onFailed'>,
  { log }: ReceiverDescription,
  entry: InboxEntry,
): Promise<void> {
  const { id, event, deliveryId, tenant, attemptCount } = entry
  const fields = { id, event, deliveryId, tenant, attemptCount }
  try {
    if (onFailed) await onFailed(entry)
    else
      log('error', 'A delivery has failed for good. It stays in the inbox, to be replayed', fields)
  } catch (err) {
    log('error', 'onFailed threw', { ...fields, err })
  }
}

/** Gives a function that logs a worker's trouble with its database, once a minute at most. */
export function complainer({ log }: ReceiverDescription): (err: unknown) => void {
  let loggedAt = Number.NEGATIVE_INFINITY
  return (err) => {
    if (performance.now() - loggedAt < LOG_EVERY_MS) return
    loggedAt = performance.now()
    log('error', "The worker can't use its inbox, and keeps trying", { err })
  }
}

function describe(thrown: unknown): string {
  if (thrown instanceof Response) return `A Response with status ${thrown.status}`
  return typeof thrown === 'object' ? JSON.stringify(thrown) : String(thrown)
}
