import { expectArgument } from '../errors'
import type { Receiver } from '../receiver/types'

/** Throws at start-up if an adapter was given something else, such as a receiver's options. */
export function expectReceiver<Context>(receiver: Receiver<Context>): void {
  expectArgument(receiver?.precheck, 'An adapter takes the result of createReceiver({ … })')
}
