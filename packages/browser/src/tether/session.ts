import { createListeners, type Listener } from '../listeners'
import { MAX_EARLY_EVENTS, type Message, type MessageKind, type Post } from './protocol'
import type { TetherConnection, TetherState } from './types'

/** A connection, and the two controls that its transport needs. */
export interface Session<Events> {
  connection: TetherConnection<Events>
  receive(message: Message): void
  removeListeners(): void
}

/** Keeps a module's view of the session and tells its listeners. It knows nothing of windows. */
export function createSession<Events>(post: Post, disconnect: () => void): Session<Events> {
  const { add, has, call, clear } = createListeners<MessageKind | 'state'>()
  let state = { participants: [] } as unknown as TetherState
  let wasHeard = false
  const early: unknown[][] = []

  const flush = (): void => {
    while (early[0] && has('moduleEvent')) call('moduleEvent', ...(early.shift() as unknown[]))
    wasHeard ||= has('moduleEvent')
  }
  const update = (next: object): void => {
    state = next as TetherState
    call('state')
  }

  const receive = ({ kind, body }: Message): void => {
    const { sessionId, lobbyId, isSessionHost, participants: before } = state
    const participants = Array.isArray(body.participants) ? body.participants : before
    if (kind === 'sessionState') {
      update({ sessionId, lobbyId, isSessionHost, ...body, participants })
      call(kind, state)
      if (!isSameList(participants, before)) call('participants', participants)
    } else if (kind === 'participants' && participants === body.participants) {
      update({ ...state, ...body })
      call(kind, participants)
    } else if (kind === 'sessionEnded') {
      update({ ...state, ...body, ended: true })
      call(kind)
    } else if (kind === 'moduleEvent' && typeof body.eventName === 'string') {
      const { eventName, payload, ...rest } = body
      const event = Object.keys(rest)[0] ? [eventName, payload, rest] : [eventName, payload]
      if ((!wasHeard || has('moduleEvent')) && early.push(event) > MAX_EARLY_EVENTS) early.shift()
      flush()
    }
  }

  const connection: TetherConnection<Events> = {
    get sessionId() {
      return state.sessionId
    },
    get lobbyId() {
      return state.lobbyId
    },
    get isSessionHost() {
      return state.isSessionHost
    },
    get participants() {
      return state.participants
    },
    get state() {
      return state
    },
    getSnapshot: () => state,
    subscribe: (listener) => add('state', listener),
    onStateChange: (listener) => add('sessionState', listener),
    onParticipantsChange: (listener) => add('participants', listener),
    // What a listener has missed comes in a microtask, once its caller holds the unsubscriber.
    onModuleEvent(listener: Listener) {
      queueMicrotask(flush)
      return add('moduleEvent', listener)
    },
    onSessionEnded(listener) {
      if (state.ended) queueMicrotask(() => call('sessionEnded'))
      const off = add('sessionEnded', () => {
        off()
        listener()
      })
      return off
    },
    emit: (eventName: string, payload?: unknown) => post('emitEvent', { eventName, payload }),
    requestParticipants: () => post('requestParticipants'),
    leave: () => post('leave'),
    disconnect,
  }
  return { connection, receive, removeListeners: clear }
}

function isSameList(one: unknown[], other: unknown[]): boolean {
  try {
    return JSON.stringify(one) === JSON.stringify(other)
  } catch {
    // A message can hold a BigInt or a cycle, which JSON can't.
    return one === other
  }
}
