import type { InboxFilter, InboxStatus } from '@plugwire/durable/inbox'
import { misuse, unknown } from '../errors'
import type { Action } from './types'
import { STATUSES } from './words'

/** A filter as it was typed. */
export interface FilterOptions {
  status?: string | undefined
  event?: string | undefined
  deliveryId?: string | undefined
  since?: string | undefined
}

const UNIT_MS: Record<string, number> = { s: 1e3, m: 6e4, h: 36e5, d: 864e5, w: 6048e5 }
const ISO_TIME = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?)(Z|[+-]\d\d:?\d\d)?)?$/

const ALLOWED: Record<Action, InboxStatus[]> = {
  replay: ['failed', 'done'],
  discard: ['failed', 'done', 'waiting'],
}

/** Checks a filter. An age becomes a time here, so that it stays put while the user decides. */
export function toFilter({ status, event, deliveryId, since }: FilterOptions): InboxFilter {
  const known = STATUSES.find((one) => one === status)
  if (status !== undefined && !known) throw unknown('status', status, STATUSES)
  if (event === '') throw misuse('--event is empty. Leave it out to take every event')
  return { status: known, event, deliveryId, since: since === undefined ? since : toTime(since) }
}

/** The filter of a bulk action. With no status, it picks the failed deliveries. */
export function toBulkFilter(action: Action, options: FilterOptions): InboxFilter {
  const { status = 'failed', ...rest } = toFilter(options)
  if (ALLOWED[action].includes(status)) return { status, ...rest }
  throw misuse(
    `A ${status} delivery can't be ${action}ed. Choose from: ${ALLOWED[action].join(', ')}`,
  )
}

function toTime(text: string): number {
  const [, amount, unit = ''] = /^(\d+(?:\.\d+)?) ?([smhdw])$/.exec(text.trim()) ?? []
  const unitMs = UNIT_MS[unit]
  if (unitMs) return Math.max(0, Math.round(Date.now() - Number(amount) * unitMs))

  const [, day, clock = '00:00', zone = ''] = ISO_TIME.exec(text.trim()) ?? []
  const time = Date.parse(`${day}T${clock}${zone}`)
  // `Date` would take 30 February for a day in March.
  if (day && !Number.isNaN(time) && new Date(day).toISOString().startsWith(day)) return time
  throw misuse('--since must be a time such as 2026-01-31T09:00Z, or an age such as 30m, 2h or 7d')
}
