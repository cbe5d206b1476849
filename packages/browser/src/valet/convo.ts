import { createListeners } from '../listeners'
import type { Api } from './api'
import { connect } from './connect'
import { ValetError } from './errors'
import { createInbox, type Recipient } from './inbox'
import type { Link } from './link'
import { createOutbox } from './outbox'
import { createScope, type Scope } from './timing'
import type { ErrorEvent, ValetConvo } from './types'
import type { MessageEvent, StreamEvent } from './wire'

/** What a client gives each of its convos. */
export interface ConvoSettings {
  api: Api
  agentId: string
  idleTimeoutMs: number
  pauseOnHidden: boolean
}

/** Opens a convo. It connects in the background, so that handlers can be attached first. */
export function createConvo(
  { api, agentId, idleTimeoutMs, pauseOnHidden }: ConvoSettings,
  convoId: string,
): ValetConvo {
  const path = `agent_convos/${encodeURIComponent(convoId)}`
  const life = new AbortController()
  const listeners = createListeners<string>()
  // Messages wait here for a handler, so it is never longer than the convo.
  const unread: MessageEvent[] = []
  /** Lasts from the opening or a `resume` until the next `pause`. Unset while paused. */
  let listening: Scope | undefined

  const stop = (): void => life.abort(new ValetError('CLOSED', 'The convo is closed'))

  function flushUnread(): void {
    while (listening && unread[0] && listeners.has('message')) {
      listeners.call('message', unread.shift())
    }
  }

  function emitError(event: ErrorEvent): void {
    if (listeners.has('error')) listeners.call('error', event)
    // A `fetchJwt` that throws at once would otherwise be reported before any handler is attached.
    else setTimeout(() => listeners.call('error', event))
  }

  function deliver(event: StreamEvent): void {
    if (event.type === 'message') {
      unread.push(event)
      flushUnread()
    } else if (event.type === 'error') {
      const message = `Valet reported ${event.reason}`
      const error = new ValetError('SERVER_ERROR', message, { cause: event })
      emitError({ ...event, error, phase: 'server' })
    } else {
      listeners.call(event.type, event)
    }
  }

  const about = { type: 'message', action: 'create', agent_id: agentId, convo_id: convoId } as const
  const recipient: Recipient = {
    seenIds: new Set(),
    fromHistory: (message) => ({ ...about, message, from_reconcile: true }),
    deliver,
  }

  const linkUntil = (signal: AbortSignal): Link => ({
    api,
    path,
    signal,
    report(error, phase) {
      if (!signal.aborted) emitError({ error, phase })
    },
    fail(error, phase) {
      if (signal.aborted) return
      stop()
      if (!listeners.has('error')) console.error(error)
      listeners.call('error', { error, phase })
    },
  })

  function resume(): void {
    if (listening || life.signal.aborted) return
    listening = createScope(life.signal)
    // A new link and inbox, so that nothing which was under way at the pause reaches the handlers.
    const link = linkUntil(listening.signal)
    connect(link, createInbox(link, recipient), idleTimeoutMs)
    queueMicrotask(flushUnread)
  }

  function pause(): void {
    if (life.signal.aborted) return
    listening?.end()
    listening = undefined
  }

  resume()
  if (pauseOnHidden) watchVisibility((isHidden) => (isHidden ? pause() : resume()), life.signal)

  return {
    ...createOutbox(api, path, life.signal, (error) =>
      listeners.call('error', { error, phase: 'fetch' }),
    ),
    convoId,
    _chaos: {},
    get closed() {
      return life.signal.aborted
    },
    on(name, handler) {
      queueMicrotask(flushUnread)
      return listeners.add(name, handler)
    },
    pause,
    resume,
    close() {
      listeners.clear()
      unread.length = 0
      stop()
    },
  }
}

function watchVisibility(onChange: (isHidden: boolean) => void, signal: AbortSignal): void {
  const page: Document | undefined = globalThis.document
  if (!page) return
  const listener = (): void => onChange(page.visibilityState === 'hidden')
  page.addEventListener('visibilitychange', listener)
  signal.addEventListener('abort', () => page.removeEventListener('visibilitychange', listener))
}
