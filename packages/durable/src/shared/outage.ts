import { PlugwireError } from '@plugwire/core'
import { withDeadline } from '~shared/deadline'

/** A driver's client or pool. */
export interface ErrorEmitter {
  on(event: 'error', listener: () => void): unknown
}

const MAX_UNANSWERED = 10_000

const heard = /* @__PURE__ */ new WeakSet<ErrorEmitter>()

/**
 * Keeps a lost connection from ending the process, as an `'error'` event with no listener would.
 * The calls that fail meanwhile are logged by the receiver.
 */
export function surviveErrors(emitter: ErrorEmitter): void {
  if (heard.has(emitter)) return
  heard.add(emitter)
  emitter.on('error', () => {})
}

/** Refuses calls while too many are unanswered: drivers queue them without limit in an outage. */
export function capUnanswered<Args extends unknown[], Result>(
  call: (...args: Args) => Promise<Result>,
): (...args: Args) => Promise<Result> {
  let unanswered = 0
  return async (...args) => {
    if (unanswered >= MAX_UNANSWERED) {
      throw new PlugwireError('UNAVAILABLE', `${MAX_UNANSWERED} earlier calls have no answer yet`)
    }
    unanswered++
    try {
      return await call(...args)
    } finally {
      unanswered--
    }
  }
}

/** Waits for a server, but not for ever: a driver may, on a connection that has gone silent. */
export function within<T>(ms: number, work: Promise<T>, message: string): Promise<T> {
  return withDeadline({ ms, late: () => new PlugwireError('UNAVAILABLE', message) }, () => work)
}
