import { createLog, type Log } from '../logger'
import { DESCRIPTION, type Receiver } from '../receiver/types'

/** What a queue's worker or an adapter needs to know of its receiver. */
export interface ReceiverDescription {
  /** The receiver's `name` option. */
  readonly name: string | undefined
  /** The HTTP methods that its sender uses, if they are not POST alone. */
  readonly methods?: readonly string[] | undefined
  /** Writes to the receiver's logger. It never throws. */
  readonly log: Log
  /** Whether `close` has been called, after which `run` runs nothing. */
  readonly isClosed: () => boolean
}

/** Describes a receiver to a worker. A wrapper that hides it has no name, and logs to the console. */
export const describeReceiver = (receiver: Pick<Receiver<never>, 'run'>): ReceiverDescription =>
  (receiver as { [DESCRIPTION]?: ReceiverDescription })[DESCRIPTION] ?? {
    name: undefined,
    log: createLog(),
    isClosed: () => false,
  }
