// The names under which `@valet.red/sdk` exports its types.
import type { ValetError } from './errors'
import type { Phase } from './link'
import type { ConvoEvents, ValetOptions } from './types'
import type { ClosedEvent, ServerErrorEvent, StreamEvent } from './wire'

/** Another name for {@link ValetOptions}. */
export type ValetClientConfig = ValetOptions

/** Every event on the stream, as the server sends it. */
export type AnyServerEvent = StreamEvent

/** Why the server closed a stream. */
export type CloseReason = ClosedEvent['reason']

/** A convo's events by name, without `ping`. Its `error` has every phase, `fetch` included. */
export interface ClientEventMap extends Omit<ConvoEvents, 'ping' | 'error'> {
  error: ServerErrorEvent | { error: ValetError; phase: Phase | 'fetch' }
}

/** The names in {@link ClientEventMap}. */
export type ClientEventName = keyof ClientEventMap
