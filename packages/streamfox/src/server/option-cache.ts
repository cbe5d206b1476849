import { withDeadline } from '~shared/deadline'
import { type Choices, choicesOf } from '../contract/target'
import { badResponse } from '../errors'
import { check } from '../schema/check'
import { filterOptions } from '../schema/specs'
import type { OptionProvider } from '../types/plugin'
import type { DynamicOptions, FilterOption } from '../types/specs'
import type { Config } from './config'

/** A provider's checked result. */
export interface Provided {
  options: readonly FilterOption[]
  choices: Choices
  at: number
}

/** Gives a source's options, or nothing if it has none that may be used. It never rejects. */
export type OptionCache = (dynamic: DynamicOptions) => Promise<Provided | undefined>

/** How long a provider may take, and how long it rests after a failure. */
const PROVIDER_MS = 5000

const PROVIDER_DEADLINE = {
  ms: PROVIDER_MS,
  late: () => new Error(`The provider took over ${PROVIDER_MS} ms`),
}

/** Keeps one source's last result, and calls its provider once for all who wait. */
export function cacheOptions(
  source: string,
  provider: OptionProvider,
  log: Config['logError'],
): OptionCache {
  let last: Provided | undefined
  let failedAt = -Infinity
  let running: { done: Promise<void>; at: number } | undefined

  async function refresh(): Promise<void> {
    try {
      const given = await withDeadline(PROVIDER_DEADLINE, ({ signal }) => provider({ signal }))
      check(filterOptions, given, 'The result', badResponse)
      // Only these fields are published: a provider may well return its database's rows.
      const options = given.map(({ value, label, aliases }) => ({ value, label, aliases }))
      last = { options, choices: choicesOf(options), at: Date.now() }
      failedAt = -Infinity
    } catch (err) {
      failedAt = Date.now()
      log('An option provider failed', { source, err })
    }
  }

  return async ({ cacheTTLSeconds = 300, fallbackToLastKnown = true }) => {
    const now = Date.now()
    const before = last
    if (before && now - before.at < cacheTTLSeconds * 1000) return before

    const rest = Math.min(PROVIDER_MS, cacheTTLSeconds * 1000)
    if (now - failedAt >= rest) {
      // On Workers, a call dies unsettled with the request that began it, so each waiter has a limit.
      if (!running || now - running.at > PROVIDER_MS) running = { done: refresh(), at: now }
      const awaited = running
      await withDeadline(PROVIDER_DEADLINE, () => awaited.done).catch(() => {})
      if (running === awaited) running = undefined
    }
    return last !== before || fallbackToLastKnown ? last : undefined
  }
}
