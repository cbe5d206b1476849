import type { Log } from '../logger'
import type { Sender } from '../sender'
import { isSlip } from '../spelling'

const OPTIONS =
  'sender secret on schemas name store queue dedupe strictEvents maxBodyBytes maxBufferedBytes timeoutMs toleranceSeconds now logger tracer onOutcome'

/** How many different event names are compared with the user's. */
const MAX_NAMES = 1000

/** Warns of each option that nothing reads. `others` are those of a wrapper. */
export function checkOptionNames(options: object, others: string[], log: Log): void {
  const known = [...OPTIONS.split(' '), ...others]
  for (const name of Object.keys(options).filter((one) => !known.includes(one))) {
    const meant =
      known.find((one) => isSlip(name, one)) ??
      known.find((one) => one.startsWith(name.slice(0, 7)))
    log(
      'warn',
      `The option ${name} is unknown, and ignored${meant ? `. Did you mean ${meant}?` : ''}`,
    )
  }
}

/**
 * Gives a function to call with each event's name. It warns once of a key in `on` or `schemas` that
 * nearly matches, since few senders publish a list that the keys could be checked against.
 */
export function watchEventNames(
  { knownEvents = [] }: Sender,
  keys: Record<'on' | 'schemas', string[]>,
  log: Log,
): (event: string) => void {
  const seen = new Set(knownEvents)
  const warned = new Set<string>()

  function compare(meant: string, option: 'on' | 'schemas'): void {
    if (keys[option].includes(meant)) return
    for (const key of keys[option]) {
      // The part of the name that a pattern has to match.
      const stem = key.endsWith('*') ? `${meant.slice(0, key.length - 1)}*` : meant
      if (key === stem || seen.has(key) || warned.has(key) || !isSlip(key, stem)) continue
      warned.add(key)
      log('warn', `${option}['${key}'] may be misspelt. Did you mean ${JSON.stringify(stem)}?`)
    }
  }
  function check(event: string): void {
    compare(event, 'on')
    compare(event, 'schemas')
  }

  knownEvents.forEach(check)
  for (const name of keys.on) compare(name, 'schemas')
  return (event) => {
    if (seen.has(event) || seen.size >= MAX_NAMES) return
    seen.add(event)
    check(event)
  }
}
