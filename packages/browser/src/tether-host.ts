import {
  createCodec,
  isFrom,
  MAX_EARLY_EVENTS,
  type MessageKind,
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
  /** Merges the keys into the state, and sends it. */
  setState(changes: Partial<TetherState>): void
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

/**
 * Plays Tether's side of the bridge for one iframe.
 *
 * @example const host = hostModule({ iframe, state, onEvent: (name, payload) => relay(name, payload) })
 */
export function hostModule<Events = AnyEvents>(options: HostOptions): ModuleHost<Events> {
  const { iframe, onEvent, onLeave } = options
  if (!iframe || !('contentWindow' in Object(iframe)) || !options.state) {
    throw new TypeError('hostModule needs { iframe, state }, where iframe is the element')
  }
  const page = iframe.ownerDocument?.defaultView ?? window
  const origin = targetOrigin(options.moduleOrigin)
  const [encode, decode] = createCodec(options.protocol)
  const early: object[] = []
  let state = { ...options.state }
  let hasEnded = false
  let isDisposed = false

  const post = (type: MessageKind, body?: object): void => {
    if (isDisposed || !greeted.has(iframe)) return
    iframe.contentWindow?.postMessage(encode(type, body), origin)
  }
  const postAll = (): void => {
    post('sessionState', state)
    for (const event of early.splice(0)) post('moduleEvent', event)
    if (hasEnded) post('sessionEnded')
  }
  const postParticipants = (): void => post('participants', { participants: state.participants })

  const onMessage = (event: MessageEvent): void => {
    // A frame that is out of the page has no window, and a closed sender has no `source`.
    if (!event.source || !isFrom(event, iframe.contentWindow, origin)) return
    const { type, eventName, payload } = decode(event.data)
    if (type === 'ready') {
      greeted.add(iframe)
      postAll()
    } else if (type === 'requestParticipants') {
      postParticipants()
    } else if (type === 'leave') {
      onLeave?.()
    } else if (type === 'emitEvent' && typeof eventName === 'string' && !hasEnded) {
      onEvent?.(eventName, payload)
    }
  }
  page.addEventListener('message', onMessage)
  postAll()

  return {
    setState(changes) {
      state = { ...state, ...changes }
      if (!hasEnded) post('sessionState', state)
    },
    setParticipants(participants) {
      state = { ...state, participants }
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
