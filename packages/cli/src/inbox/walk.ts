import type { InboxFilter, InboxItem } from '@plugwire/durable/inbox'
import type { InboxView } from './types'

const MAX_PAGE = 1000

/** Gives each delivery that matches, newest first, and reads a page only when it is needed. */
export async function* walk(
  inbox: InboxView,
  filter: InboxFilter,
  pageSize = MAX_PAGE,
): AsyncGenerator<InboxItem> {
  let cursor: string | undefined
  do {
    const page = await inbox.list({ ...filter, limit: Math.min(pageSize, MAX_PAGE), cursor })
    yield* page.items
    cursor = page.cursor
  } while (cursor !== undefined)
}
