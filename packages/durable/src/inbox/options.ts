import type { QueuedDelivery, Receiver } from '@plugwire/core'
import { expectArgument, resolveTimes, type Times } from '../shared/options'
import type { InboxOptions, WorkOptions } from './types'

/** {@link InboxOptions}, checked and with their defaults. */
export interface InboxSettings extends Times, Pick<InboxOptions, 'onFailed'> {
  attempts: number
  /** Never throws, and always gives whole milliseconds. */
  backoffMs(attempt: number): number
  orderKeyOf(delivery: QueuedDelivery): string | undefined
}

const OPTIONS = ['attempts', 'backoffMs', 'leaseMs', 'retentionMs', 'orderBy', 'onFailed']
const MAX_BACKOFF_MS = 365 * 86_400_000

/** The jitter keeps deliveries that failed together from coming back together. */
const defaultBackoffMs = (attempt: number): number =>
  Math.min(3000 * 2 ** (attempt - 1), 6 * 3_600_000) * (0.8 + 0.4 * Math.random())

/** Throws on options that could never work. `others` are the names that the backend reads. */
export function resolveInbox(options: InboxOptions, others: string[]): InboxSettings {
  expectKnown(options, [...others, ...OPTIONS], 'The inbox')
  const { attempts = 25, backoffMs = defaultBackoffMs, orderBy, onFailed } = options
  expectArgument(
    Number.isSafeInteger(attempts) && attempts > 0,
    'attempts must be a whole number, 1 or more',
  )
  for (const [name, value] of Object.entries({ backoffMs, orderBy, onFailed })) {
    expectArgument(value === undefined || typeof value === 'function', `${name} must be a function`)
  }
  // It is tried now, since a failure in a worker could only be made up for with the default.
  expectArgument(
    waitFrom(backoffMs, 1) !== undefined,
    'backoffMs must give a number of milliseconds, such as (attempt) => attempt * 1000',
  )

  return {
    ...resolveTimes(options),
    attempts,
    onFailed,
    backoffMs: (attempt) => Math.ceil(waitFrom(backoffMs, attempt) ?? defaultBackoffMs(attempt)),
    orderKeyOf({ event }) {
      const key = heard(orderBy?.(event)) ?? undefined
      expectArgument(
        key === undefined || typeof key === 'string' || typeof key === 'number',
        'orderBy must give a string, a number or undefined, and must not be async',
      )
      // NaN is what `Number` makes of a missing field, and would put all such events in one line.
      return key === undefined || Number.isNaN(key) ? undefined : `${key}`
    },
  }
}

/** Checks the arguments of `work`, and gives its concurrency. */
export function resolveWork(
  receiver: Pick<Receiver<never>, 'run'>,
  options: WorkOptions = {},
): number {
  expectArgument(receiver?.run, 'work takes the result of createReceiver({ … })')
  expectKnown(options, ['concurrency'], 'work')
  const { concurrency = 10 } = options
  expectArgument(Number.isInteger(concurrency) && concurrency > 0, 'concurrency must be 1 or more')
  return concurrency
}

/** Refuses a field that nothing reads. In a filter, a misspelt one would match everything. */
export function expectKnown(given: object, known: string[], subject: string): void {
  const takes = `${subject} takes { ${known.join(', ')} }`
  expectArgument(typeof given === 'object' && given && !Array.isArray(given), takes)
  for (const name of Object.keys(given)) {
    expectArgument(known.includes(name), `${takes}, and not ${JSON.stringify(name)}`)
  }
}

function waitFrom(backoffMs: (attempt: number) => number, attempt: number): number | undefined {
  try {
    const ms = heard(backoffMs(attempt))
    return typeof ms === 'number' && ms >= 0 ? Math.min(ms, MAX_BACKOFF_MS) : undefined
  } catch {
    return undefined
  }
}

/** Keeps a function that is async by mistake from causing an unhandled rejection. */
function heard<T>(result: T): T {
  if (result instanceof Promise) result.catch(() => {})
  return result
}
