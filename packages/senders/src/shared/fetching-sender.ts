import { type DefinedSender, defineSender, PlugwireError, type Sender } from '@plugwire/core'
import type { Fetch } from './download'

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

/** Defines a sender from its settings. `kinds` names each setting and its type. */
export function defineFetchingSender<Options extends FetchOptions>(
  kinds: Record<keyof Options, 'function' | 'string'>,
  describe: (options: Partial<Options>) => Sender,
  options: Partial<Options> = {},
): FetchingSender<Options> {
  const sender = describe(options)
  const configurable = {
    ...sender,
    with(more: Options): FetchingSender<Options> {
      const given = checked(`${sender.name}.with`, kinds, more)
      return defineFetchingSender(kinds, describe, { ...options, ...given })
    },
  }
  return defineSender(configurable) as FetchingSender<Options>
}

/** Gives the settings that have a value. */
function checked(call: string, kinds: Record<string, string>, options: unknown): object {
  const refuse = (problem: string): never => {
    throw new PlugwireError('INVALID_ARGUMENT', `${call} ${problem}`)
  }
  const names = Object.keys(kinds)
  const shape = `{ ${names.join(', ')} }`
  if (typeof options !== 'object' || !options || Array.isArray(options)) {
    return refuse(`takes an object: ${shape}`)
  }
  for (const [name, value] of Object.entries(options)) {
    if (!names.includes(name)) refuse(`has no option ${JSON.stringify(name)}. It takes ${shape}`)
    if (value === '') refuse(`was given an empty ${name}`)
    if (value !== undefined && typeof value !== kinds[name]) {
      refuse(`takes a ${kinds[name]} as ${name}`)
    }
  }
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined))
}
