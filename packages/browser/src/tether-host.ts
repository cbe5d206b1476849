import { keepState } from './tether/host-state'
import {
  decode,
  encode,
  FROM_MODULE,
  isFrom,
  MAX_EARLY_EVENTS,
  type Message,
  type Post,
  type TetherProtocol,
  targetOrigin,
} from './tether/protocol'
import type { AnyEvents, EventArguments, TetherParticipant, TetherState } from './tether/types'

/** The options of {@link hostModule}. */
export interface HostOptions {
  iframe: HTMLIFrameElement
  /** What the module is told on each handshake. */
  state: TetherState
  /** Hears the module's `emit`. The module is someone else's code, so check the payload. */
  onEvent?: ((eventName: string, payload: unknown) => void) | undefined
  /** Hears the module's `leave`. */
  onLeave?: (() => void) | undefined
  /** Pins a frame that has a real origin. One without `allow-same-origin` has none. */
  moduleOrigin?: string | undefined
  /** The same replacements as the module passes to `connectToTether`. */
  protocol?: TetherProtocol | undefined
}

/** A host's control of one module. */
export interface ModuleHost<Events = AnyEvents> {
  /** Merges the keys into the state, and sends it. If it throws, nothing has changed. */
  setState(changes: Partial<TetherState>): void
  /** Replaces the list, and sends it. If it throws, nothing has changed. */
  setParticipants(participants: TetherParticipant[]): void
  /** Sends an event. Until the frame's first handshake, the latest 1,000 are held for it. */
  broadcast(...event: EventArguments<Events>): void
  /** Ends the session. The module can still `leave`. */
  end(): void
  /** Stops hearing and sending. The iframe is left as it is. */
  dispose(): void
}

// A module greets once. A host that replaces another must not wait for a second greeting.
const greeted = /* @__PURE__ */ new WeakSet<HTMLIFrameElement>()

// Not `instanceof`, since the element may belong to another window.
const isFrame = (value: unknown): boolean =>
  typeof value === 'object' && value !== null && 'contentWindow' in value

/**
 * Plays Tether's side of the bridge for one iframe.
 *
 * @example const host = hostModule({ iframe, state, onEvent: (name, payload) => relay(name, payload) })
 */
export function hostModule<Events = AnyEvents>(options: HostOptions): ModuleHost<Events> {
  const { iframe, onEvent, onLeave, protocol } = options
  if (!isFrame(iframe) || !options.state) {
    throw new TypeError('hostModule needs { iframe, state }, where iframe is the element')
  }
  const page = iframe.ownerDocument?.defaultView ?? window
  const origin = targetOrigin(options.moduleOrigin)
  const early: Message['body'][] = []
  const state = keepState(options.state)
  let hasEnded = false
  let isDisposed = false

  const post: Post = (kind, body = {}) => {
    if (isDisposed || !greeted.has(iframe)) return
    iframe.contentWindow?.postMessage(encode({ kind, body }, protocol), origin)
  }
  const postAll = (): void => {
    post('sessionState', state.read())
    for (const event of early.splice(0)) post('moduleEvent', event)
    if (hasEnded) post('sessionEnded')
  }
  const postParticipants = (): void =>
    post('participants', { participants: state.read().participants })

  const onMessage = (event: MessageEvent): void => {
    // A frame that is out of the page has no window, and a closed sender has no `source`.
    if (!event.source || !isFrom(event, iframe.contentWindow, origin)) return
    const message = decode(event.data, FROM_MODULE, protocol)
    if (!message) return
    const { kind, body } = message
    if (kind === 'ready') {
      greeted.add(iframe)
      postAll()
    } else if (kind === 'requestParticipants') {
      postParticipants()
    } else if (kind === 'leave') {
      onLeave?.()
    } else if (kind === 'emitEvent' && typeof body.eventName === 'string' && !hasEnded) {
      onEvent?.(body.eventName, body.payload)
    }
  }
  page.addEventListener('message', onMessage)
  postAll()

  return {
    setState(changes) {
      state.merge(changes)
      if (!hasEnded) post('sessionState', state.read())
    },
    setParticipants(participants) {
      state.merge({ participants })
      if (!hasEnded) postParticipants()
    },
    broadcast(...[eventName, payload]) {
      if (hasEnded) return
      if (greeted.has(iframe)) post('moduleEvent', { eventName, payload })
      // Cloned now, as `postMessage` would, so that a bad payload fails in its caller.
      else if (early.push(structuredClone({ eventName, payload })) > MAX_EARLY_EVENTS) early.shift()
    },
    end() {
      hasEnded = true
      post('sessionEnded')
    },
    dispose() {
      isDisposed = true
      page.removeEventListener('message', onMessage)
    },
  }
}
