import type { InboxFilter, InboxStatus } from '@plugwire/durable/inbox'
import { oneLine } from '../printable'

/** Every status, in the order of a delivery's life. */
export const STATUSES: readonly InboxStatus[] = ['waiting', 'running', 'done', 'failed']

/** A count, with its thousands marked. */
export const figure = (count: number): string => count.toLocaleString('en')

/** A time in UTC, to the second. `--since` reads it back. */
export const timeOf = (time: Date | number | string): string =>
  new Date(time).toISOString().replace(/\.\d+Z$/, 'Z')

/** How long an attempt took. */
export const durationOf = (ms: number): string =>
  ms < 1000 ? `${Math.round(ms)} ms` : `${(ms / 1000).toFixed(1)} s`

/** Such as `3 failed deliveries of invoice.paid`. */
export function describe(count: number, filter: InboxFilter = {}): string {
  const { status, event, deliveryId, since } = filter
  return [
    figure(count),
    status,
    count === 1 ? 'delivery' : 'deliveries',
    event !== undefined && `of ${oneLine(event)}`,
    deliveryId !== undefined && `with the delivery id ${oneLine(deliveryId)}`,
    since !== undefined && `since ${timeOf(since)}`,
  ]
    .filter(Boolean)
    .join(' ')
}
