import { type DefinedSender, defineSender, type Sender } from '@plugwire/core'
import type { Fetch } from './download'
import { A_FUNCTION, expectOptions, type Rule } from './expect-options'

/** The settings of a sender that fetches its vendor's keys. */
export interface FetchOptions {
  /** Gets keys and certificates. Default: the global `fetch`. */
  fetch?: Fetch | undefined
}

/** A sender that fetches its vendor's keys. */
export interface FetchingSender<Options = FetchOptions, Events = unknown>
  extends DefinedSender<Events> {
  /** Gives a new sender with these settings added, and an empty cache of keys. */
  with(options: Options): FetchingSender<Options, Events>
}

/** Defines a sender from its settings. `rules` has those that it takes besides `fetch`. */
export function defineFetchingSender<Options extends FetchOptions, Events = unknown>(
  describe: (options: Partial<Options>) => Sender,
  rules: Record<string, Rule> = {},
  options: Partial<Options> = {},
): FetchingSender<Options, Events> {
  const sender = describe(options)
  const configurable = {
    ...sender,
    with(more: Options): FetchingSender<Options, Events> {
      expectOptions(`${sender.name}.with`, more, { ...rules, fetch: A_FUNCTION })
      const given = Object.entries(more).filter(([, value]) => value !== undefined)
      return defineFetchingSender(describe, rules, { ...options, ...Object.fromEntries(given) })
    },
  }
  return defineSender(configurable) as FetchingSender<Options, Events>
}
