import { type DefinedSender, defineSender, type Sender } from '@plugwire/core'
import type { Fetch } from './download'
import { A_FUNCTION, expectOptions, type Rule } from './expect-options'

/** The settings of a sender that fetches its vendor's keys. */
export interface FetchOptions {
  /** Gets keys and certificates. Default: the global `fetch`. */
  fetch?: Fetch | undefined
}

/** A sender that fetches its vendor's keys. */
export interface FetchingSender<Options = FetchOptions> extends DefinedSender {
  /** Gives a new sender with these settings added, and an empty cache of keys. */
  with(options: Options): FetchingSender<Options>
}

/** Defines a sender from its settings. `rules` has those that it takes besides `fetch`. */
export function defineFetchingSender<Options extends FetchOptions>(
  describe: (options: Partial<Options>) => Sender,
  rules: Record<string, Rule> = {},
  options: Partial<Options> = {},
): FetchingSender<Options> {
  const sender = describe(options)
  const configurable = {
    ...sender,
    with(more: Options): FetchingSender<Options> {
      expectOptions(sender.name, more, { ...rules, fetch: A_FUNCTION })
      const given = Object.entries(more).filter(([, value]) => value !== undefined)
      return defineFetchingSender(describe, rules, { ...options, ...Object.fromEntries(given) })
    },
  }
  return defineSender(configurable) as FetchingSender<Options>
}
