// A bulk action goes by the ids that were counted. The inbox's own `replay(filter)` would also take
// whatever has failed since the user was asked.
import type { InboxFilter } from '@plugwire/durable/inbox'
import { CommandError, reasonOf } from '../errors'
import type { Action, InboxView, Outcome, Source } from './types'
import { walk } from './walk'
import { describe } from './words'

/** The ids of all that match, oldest first, which keeps the order of each order key. */
export async function findIds(inbox: InboxView, filter: InboxFilter): Promise<string[]> {
  const ids = new Set<string>()
  for await (const { id } of walk(inbox, filter)) ids.add(id)
  return [...ids].reverse()
}

/** Acts on each id. It goes on past one that the inbox refuses, and stops if the inbox fails. */
export async function applyTo(source: Source, action: Action, ids: string[]): Promise<Outcome> {
  const { inbox, groupSize } = source
  const outcome: Outcome = { count: 0, skipped: 0, refused: [] }
  const failures: unknown[] = []
  async function apply(id: string): Promise<void> {
    try {
      await inbox[action](id)
      outcome.count++
    } catch (error) {
      if (isRefusal(error)) outcome.refused.push({ id, reason: error.message })
      else failures.push(error)
    }
  }
  for (let at = 0; at < ids.length && !failures.length; at += groupSize) {
    await Promise.all(ids.slice(at, at + groupSize).map(apply))
  }
  if (!failures.length) return outcome
  const progress = `It stopped after it had ${action}ed ${describe(outcome.count)}`
  throw new CommandError(1, `${reasonOf(failures[0])}. ${progress}`)
}

/** Acts on those of the ids that still match: someone else may have replayed one meanwhile. */
export async function applyIfMatching(
  source: Source,
  action: Action,
  ids: string[],
  filter: InboxFilter,
): Promise<Outcome> {
  const matching = new Set(await findIds(source.inbox, filter))
  const left = ids.filter((id) => matching.has(id))
  return { ...(await applyTo(source, action, left)), skipped: ids.length - left.length }
}

/** Whether the inbox works, and has turned down this one call. */
export const isRefusal = (error: unknown): error is Error =>
  error instanceof Error && 'code' in error && error.code === 'INVALID_ARGUMENT'
