import { badRequest } from '../errors'
import { fold } from '../schema/specs'
import type { Sort, SortDirection } from '../types/common'
import type { SortSpec } from '../types/specs'
import { firstOf, type Query } from './query'

const DIRECTIONS = new Map<string, SortDirection>([
  ['asc', 'ascending'],
  ['ascending', 'ascending'],
  ['desc', 'descending'],
  ['descending', 'descending'],
])

/** Reads `orderBy` and `order`. A key that names no sort is passed on, for validation to refuse. */
export function parseSort(query: Query, sorts: readonly SortSpec[]): Sort | undefined {
  for (const name of ['sortKey', 'sortDirection']) {
    if (firstOf(query, name)) throw badRequest(name, 'is no longer read. Use orderBy and order')
  }
  const orderBy = firstOf(query, 'orderBy')
  const order = firstOf(query, 'order')
  if (order && !orderBy) throw badRequest('order', 'needs orderBy', order)
  if (!orderBy || !sorts.length) return undefined

  const asked = order && DIRECTIONS.get(fold(order))
  if (order && !asked) throw badRequest('order', 'must be asc or desc', order)
  const word = fold(orderBy)
  const spec = sorts.find(
    ({ key, aliases }) => fold(key) === word || aliases?.some((alias) => fold(alias) === word),
  )
  const direction = asked || spec?.defaultDirection || spec?.directions[0] || 'descending'
  return { key: spec?.key ?? orderBy, direction }
}
