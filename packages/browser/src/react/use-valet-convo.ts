import { ValetClient } from '../valet/client'
import { ValetError } from '../valet/errors'
import type { Session, ValetOptions } from '../valet/types'
import type { MessageEvent } from '../valet/wire'
import { type ConvoView, type OpenConvo, watchConvo } from './convo-view'
import { type Attempt, useConnection } from './use-connection'

/** The options of {@link useValetConvo}. A new value reconnects, but a new function doesn't. */
export interface UseValetConvoOptions extends ValetOptions {
  /** The convo to open. Default: one of the user's open convos, or else a new one. */
  convoId?: string | undefined
  /** Any value that changes when the user does, so that the last user's token is dropped. */
  userKey?: string | number | undefined
  /** While it is false, the hook is disconnected. Default true. */
  enabled?: boolean | undefined
  /** Hears each message. Those from the history have `from_reconcile`. */
  onMessage?: ((event: MessageEvent) => void) | undefined
  /** Hears each problem that is put in `error`. */
  onError?: ((error: ValetError) => void) | undefined
}

/** What {@link useValetConvo} gives. */
export interface UseValetConvoResult extends ConvoView {
  /** The convo's own `send`. Until there is a convo, it rejects with the code `CLOSED`. */
  send: OpenConvo['send']
  /** Closes the convo and opens it again with a new client, as after a failure. */
  reconnect(): void
}

const IDLE: ConvoView = { status: 'idle', messages: [] }
const CONNECTING: ConvoView = { status: 'connecting', messages: [] }

const sendTooSoon = (): Promise<never> =>
  Promise.reject(new ValetError('CLOSED', 'No convo is open. Call send once `convo` is set'))

/**
 * Keeps a Valet convo open while a component is mounted, and gives its messages.
 *
 * @example
 * const { messages, send } = useValetConvo({ agentId, fetchJwt })
 */
export function useValetConvo(options: UseValetConvoOptions): UseValetConvoResult {
  const { enabled = true, ...settings } = options
  const { view, reconnect } = useConnection({
    // JSON leaves out the functions.
    key: enabled ? JSON.stringify(settings) : undefined,
    options,
    initial: enabled ? CONNECTING : IDLE,
    connect,
  })
  return { ...view, send: view.convo?.send ?? sendTooSoon, reconnect }
}

async function connect({
  latest,
  show,
  signal,
}: Attempt<UseValetConvoOptions, ConvoView>): Promise<void> {
  const options = latest()
  try {
    // Anything but a function is passed on, for the client to refuse.
    const fetchJwt =
      typeof options.fetchJwt === 'function' ? () => latest().fetchJwt() : options.fetchJwt
    const valet = new ValetClient({ ...options, fetchJwt })
    const { convoId, session } = await findConvo(valet, options.convoId, signal)
    signal.throwIfAborted()
    const convo = await valet.openConvo({ convoId })
    if (signal.aborted) return convo.close()

    signal.addEventListener('abort', () => convo.close())
    watchConvo(convo, session, show)
    convo.on('message', (event) => latest().onMessage?.(event))
    convo.on('error', ({ error }) => latest().onError?.(error))
  } catch (thrown) {
    if (signal.aborted) return
    const error = thrown as ValetError
    show({ status: 'failed', messages: [], error })
    // If the callback throws, that is reported as its own error.
    queueMicrotask(() => latest().onError?.(error))
  }
}

async function findConvo(
  valet: ValetClient,
  convoId: string | undefined,
  signal: AbortSignal,
): Promise<{ convoId: string; session?: Session }> {
  if (convoId !== undefined) return { convoId }
  const ongoing = (await valet.listConvos()).find(({ closed }) => !closed)
  if (ongoing) return { convoId: ongoing.id }
  signal.throwIfAborted()
  const session = await valet.startSession()
  return { convoId: session.convoId, session }
}
