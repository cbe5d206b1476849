import { createListeners } from '../listeners'
import { type Api, readChunks, WRITE_TIMEOUT_MS } from './api'
import { connect } from './connect'
import { expectArgument, ValetError } from './errors'
import { createInbox } from './inbox'
import type { Link } from './link'
import { createScope } from './timing'
import type { Convo } from './types'
import type { MessageEvent } from './wire'

/** Opens a convo. It connects in the background, so that handlers can be attached first. */
export function createConvo(
  api: Api,
  agentId: string,
  convoId: string,
  idleTimeoutMs: number,
): Convo {
  const path = `agent_convos/${encodeURIComponent(convoId)}`
  const life = new AbortController()
  const { signal } = life
  const listeners = createListeners<string>()
  // Messages wait here for a handler, so it is never longer than the convo.
  const unread: MessageEvent[] = []

  const flush = (): void => {
    while (unread[0] && listeners.has('message')) listeners.call('message', unread.shift())
  }
  const stop = (): void => life.abort(new ValetError('CLOSED', 'The convo is closed'))
  const link: Link = {
    api,
    path,
    signal,
    // A `fetchJwt` that throws at once would otherwise be reported before any handler is attached.
    report(error, phase) {
      if (signal.aborted) return
      if (listeners.has('error')) listeners.call('error', { error, phase })
      else setTimeout(() => listeners.call('error', { error, phase }))
    },
    fail(error, phase) {
      if (signal.aborted) return
      stop()
      if (!listeners.has('error')) console.error(error)
      listeners.call('error', { error, phase })
    },
  }

  const about = { type: 'message', action: 'create', agent_id: agentId, convo_id: convoId } as const
  const inbox = createInbox(
    link,
    (message) => ({ ...about, message, from_reconcile: true }),
    (event) => {
      if (signal.aborted) return
      if (event.type === 'message') {
        unread.push(event)
        flush()
      } else if (event.type === 'error') {
        const error = new ValetError('SERVER_ERROR', `Valet reported ${event.reason}`, {
          cause: event,
        })
        link.report(error, 'server')
      } else {
        listeners.call(event.type, event)
      }
    },
  )
  connect(link, inbox, idleTimeoutMs)

  const write = { method: 'POST', timeoutMs: WRITE_TIMEOUT_MS } as const
  return {
    convoId,
    get closed() {
      return signal.aborted
    },
    on(name, handler) {
      queueMicrotask(flush)
      return listeners.add(name, handler)
    },
    async send(text, options) {
      expectArgument(typeof text === 'string', 'send takes a string')
      const scope = createScope(signal)
      const opening = api.open(
        {
          ...write,
          path: `${path}/stream_message`,
          headers: { 'content-type': 'application/json' },
          body: JSON.stringify({ text, message_id: options?.messageId }),
        },
        scope,
      )
      // The body lasts for the agent's turn, and hanging up might cancel that.
      opening.then(([response]) => readChunks(response)).then(scope.end, scope.end)
      await opening
    },
    async uploadFiles(files) {
      const list = Array.from(files ?? [])
      expectArgument(list.length, 'uploadFiles takes a list of files')
      const body = new FormData()
      for (const file of list) body.append('files[]', file)
      const call = { ...write, path: `${path}/upload_file`, body }
      const draft = await api.json<{ message_id: string }>(call, 'message_id', signal)
      return { messageId: draft.message_id }
    },
    close() {
      listeners.clear()
      unread.length = 0
      stop()
    },
  }
}
