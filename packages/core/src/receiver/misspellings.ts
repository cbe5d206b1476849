import type { Log } from '../logger'
import type { Sender } from '../sender'
import { isSlip } from '../spelling'

const OPTIONS =
  'sender secret on schemas publicUrl name store queue dedupe strictEvents maxBodyBytes maxBufferedBytes timeoutMs toleranceSeconds now logger tracer onOutcome'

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
  { knownEvents = [], hasFixedEvents, broaderName }: Sender,
  keys: Record<'on' | 'schemas', string[]>,
  log: Log,
): (event: string) => void {
  const seen = new Set(knownEvents)
  const warned = new Set<string>()

  function warn(option: string, key: string, advice: string): void {
    if (!warned.has(key)) log('warn', `${option}['${key}'] ${advice}`)
    warned.add(key)
  }
  function compare(event: string, option: 'on' | 'schemas', broader = event): void {
    if (keys[option].includes(event) || keys[option].includes(broader)) return
    for (const key of keys[option].filter((one) => !seen.has(one))) {
      const meant = likelyMeant(key, event) ?? likelyMeant(key, broader)
      if (meant) warn(option, key, `may be misspelt. Did you mean ${JSON.stringify(meant)}?`)
    }
  }
  function check(event: string, broader?: string): void {
    compare(event, 'on', broader)
    compare(event, 'schemas', broader)
  }

  for (const key of keys.on.filter((one) => /[,|{]|^\.\*$/.test(one))) {
    warn('on', key, "looks like a list or a RegExp. Give one name, or a pattern such as 'a.*'")
  }
  for (const event of knownEvents) check(event)
  for (const option of hasFixedEvents ? (['on', 'schemas'] as const) : []) {
    for (const key of keys[option].filter((one) => !seen.has(one) && !one.includes('*'))) {
      warn(option, key, `is never used. The only events are: ${knownEvents.join(', ')}`)
    }
  }
  for (const name of keys.on) compare(name, 'schemas')
  return (event) => {
    if (seen.has(event) || seen.size >= MAX_NAMES) return
    seen.add(event)
    check(event, broaderName?.(event))
  }
}

/** Gives the key that would match an event, if this one looks like a slip for it. */
function likelyMeant(key: string, event: string): string | undefined {
  if (event.startsWith(`${key}.`)) return `${key}.*`
  // The part of the name that a pattern has to match.
  const parts = event.split('.').slice(0, key.split('.').length - 1)
  const meant = key.endsWith('.*') ? [...parts, '*'].join('.') : event
  return key !== meant && (key.endsWith('.*') || !key.includes('*')) && isSlip(key, meant)
    ? meant
    : undefined
}
