import { connectToTether } from '../tether/connect'
import type {
  AnyEvents,
  ModuleEventListener,
  TetherConnection,
  TetherOptions,
  TetherState,
} from '../tether/types'
import { type Attempt, useConnection } from './use-connection'

/** The options of {@link useTether}. Only a new `parentOrigin` or `protocol` reconnects. */
export interface UseTetherOptions<Events = AnyEvents> extends Omit<TetherOptions, 'signal'> {
  /** While it is false, the hook is disconnected. Default true. */
  enabled?: boolean | undefined
  /** Hears other viewers' events, including those that came with the handshake. */
  onModuleEvent?: ModuleEventListener<Events> | undefined
  /** Hears of the session's end, once for each connection. */
  onSessionEnded?: (() => void) | undefined
}

type TetherView<Events> =
  | { status: 'idle' | 'connecting'; tether?: undefined; state?: undefined; error?: undefined }
  | { status: 'failed'; tether?: undefined; state?: undefined; error: Error }
  | {
      status: 'connected' | 'ended'
      tether: TetherConnection<Events>
      state: TetherState
      error?: undefined
    }

/** What {@link useTether} gives. Checking `status` or `tether` narrows the other fields. */
export type UseTetherResult<Events = AnyEvents> = TetherView<Events> & {
  /** Drops the connection and makes a new one, as after a failure. */
  reconnect(): void
}

/**
 * Connects a component, inside a module's iframe, to the Tether page around it.
 *
 * @example
 * const { tether, state } = useTether({ onModuleEvent: (name, payload) => show(name, payload) })
 */
export function useTether<Events = AnyEvents>(
  options: UseTetherOptions<Events> = {},
): UseTetherResult<Events> {
  const { enabled = true, parentOrigin, protocol } = options
  const { view, reconnect } = useConnection<UseTetherOptions<Events>, TetherView<Events>>({
    key: enabled ? JSON.stringify([parentOrigin, protocol]) : undefined,
    options,
    initial: { status: enabled ? 'connecting' : 'idle' },
    connect,
  })
  return { ...view, reconnect }
}

async function connect<Events>({
  latest,
  show,
  signal,
}: Attempt<UseTetherOptions<Events>, TetherView<Events>>): Promise<void> {
  try {
    const tether = await connectToTether<Events>({ ...latest(), signal })
    if (signal.aborted) return
    const showState = (): void => {
      const { state } = tether
      show({ status: state.ended ? 'ended' : 'connected', tether, state })
    }
    const onModuleEvent: ModuleEventListener<Events> = (...event) =>
      latest().onModuleEvent?.(...event)
    tether.subscribe(showState)
    tether.onModuleEvent(onModuleEvent)
    tether.onSessionEnded(() => latest().onSessionEnded?.())
    showState()
  } catch (error) {
    show({ status: 'failed', error: error as Error })
  }
}
