import { PlugwireError } from '@plugwire/core'
import { expectArgument } from '../shared/options'
import { expectKnown } from './options'
import type { InboxFilter, InboxQuery, InboxStatus } from './types'

/** An {@link InboxFilter} that has been checked. */
export interface Filter {
  statuses: InboxStatus[]
  event: string | undefined
  deliveryId: string | undefined
  sinceMs: number | undefined
}

/** An {@link InboxQuery} that has been checked, but for what its cursor holds. */
export interface Query extends Filter {
  limit: number
  cursor: string | undefined
}

/** Every status, in the order of a delivery's life. */
export const STATUSES: InboxStatus[] = ['waiting', 'running', 'done', 'failed']

const FIELDS = ['status', 'event', 'deliveryId', 'since']
const MAX_PAGE = 1000

/** What to say of a cursor that no page gave. */
export const BAD_CURSOR = 'cursor must come from an earlier page of list'

/** Checks the argument of `list`. */
export function resolveQuery(query: InboxQuery = {}): Query {
  expectKnown(query, [...FIELDS, 'limit', 'cursor'], 'list')
  const { limit = 100 } = query
  const cursor = query.cursor ?? undefined
  expectArgument(Number.isInteger(limit) && limit > 0, 'limit must be a whole number, from 1')
  expectArgument(cursor === undefined || typeof cursor === 'string', BAD_CURSOR)
  return { ...resolve(query, STATUSES), limit: Math.min(limit, MAX_PAGE), cursor }
}

/** Checks the argument of `replay`, when that is not an id. */
export function resolveReplay(filter: InboxFilter): Filter {
  expectKnown(filter, FIELDS, 'replay takes an id, as a string, or a filter. The filter')
  const values = Object.values(filter)
  expectArgument(
    !values.length || values.some((value) => value !== undefined),
    'Every field of the filter is undefined. To replay all deliveries, pass {}',
  )
  return resolve(filter, ['done', 'failed'])
}

/** Refuses what is not an id. */
export function expectId(id: unknown, method: string): asserts id is string {
  expectArgument(typeof id === 'string', `${method} takes an item's id, as a string`)
}

/** The error for a delivery that is not there, or whose status forbids the action. */
export function refusal(action: 'replay' | 'discard', id: string, status?: InboxStatus): Error {
  const rule =
    action === 'replay'
      ? 'Only a failed or done one can be replayed'
      : 'It can be discarded once its handler has ended'
  const message = status
    ? `The delivery ${JSON.stringify(id)} is ${status}. ${rule}`
    : `The inbox has no delivery ${JSON.stringify(id)}. ${action} takes an id that list gave`
  return new PlugwireError('INVALID_ARGUMENT', message)
}

function resolve({ status, event, deliveryId, since }: InboxFilter, all: InboxStatus[]): Filter {
  expectArgument(status === undefined || all.includes(status), `status is one of ${all.join(', ')}`)
  for (const [name, value] of Object.entries({ event, deliveryId })) {
    expectArgument(value === undefined || typeof value === 'string', `${name} must be a string`)
  }
  const sinceMs = since === undefined ? undefined : new Date(since).getTime()
  // `Date` would also read text such as "1" as a year.
  const isTime = typeof since === 'string' ? /^\d{4}-\d\d-\d\d/.test(since) : since !== null
  expectArgument(
    isTime && !Number.isNaN(sinceMs),
    'since is a Date, milliseconds since 1970, or an ISO 8601 string',
  )
  return { statuses: status ? [status] : all, event, deliveryId, sinceMs }
}
