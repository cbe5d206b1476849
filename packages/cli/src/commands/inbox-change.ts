import type { InboxFilter } from '@plugwire/durable/inbox'
import { CommandError, misuse } from '../errors'
import { applyIfMatching, applyTo, findIds } from '../inbox/bulk'
import { confirm } from '../inbox/confirm'
import { type FilterOptions, toBulkFilter } from '../inbox/filter'
import { type SourceOptions, withInbox } from '../inbox/source'
import type { Action, Outcome, Source } from '../inbox/types'
import { describe } from '../inbox/words'
import { print, printError, printJson, warn } from '../output'

interface Options extends SourceOptions, FilterOptions {
  yes?: boolean
  json?: boolean
}

const PAST = { replay: 'Replayed', discard: 'Discarded' }

/** `plugwire inbox replay`. */
export const replay = (ids: string[], options: Options): Promise<boolean> =>
  change('replay', ids, options)

/** `plugwire inbox discard`. */
export const discard = (ids: string[], options: Options): Promise<boolean> =>
  change('discard', ids, options)

async function change(action: Action, ids: string[], options: Options): Promise<boolean> {
  if (ids.length && (options.status ?? options.event ?? options.since) !== undefined) {
    throw misuse(`${action} takes ids or a filter, but not both`)
  }
  const filter = ids.length ? undefined : toBulkFilter(action, options)
  const outcome = await withInbox(options, (source) =>
    filter
      ? changeAll(source, action, filter, options)
      : applyTo(source, action, [...new Set(ids)]),
  )
  const { count, skipped, refused } = outcome
  const ok = !refused.length
  if (options.json) {
    printJson({ ok, ...outcome })
    return ok
  }
  for (const { reason } of refused) printError(reason)
  if (skipped) warn(`Left alone ${describe(skipped)} that no longer matched.`)
  const next = action === 'replay' && count ? ' Your worker takes it from here.' : ''
  if (count || ok) print(`${PAST[action]} ${describe(count, filter)}.${next}`)
  return ok
}

async function changeAll(
  source: Source,
  action: Action,
  filter: InboxFilter,
  { yes, json }: Options,
): Promise<Outcome> {
  const ids = await findIds(source.inbox, filter)
  if (!ids.length) return { count: 0, skipped: 0, refused: [] }
  const what = `${action} ${describe(ids.length, filter)}`
  if (yes) {
    if (!json) print(['dim', `This will ${what}.`])
    return applyTo(source, action, ids)
  }
  if (!(await confirm(what))) throw new CommandError(1, `Nothing was ${action}ed`)
  return applyIfMatching(source, action, ids, filter)
}
