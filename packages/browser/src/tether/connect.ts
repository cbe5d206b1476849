import { decode, encode, FROM_HOST, isFrom, type Post, targetOrigin } from './protocol'
import { createSession } from './session'
import type { AnyEvents, TetherConnection, TetherOptions } from './types'

const REPEAT_MS = 250

/**
 * Connects a module, from inside its iframe, to the Tether page around it. `Events` maps the
 * module's own event names to their payloads.
 *
 * @example
 * const tether = await connectToTether<{ 'dice:rolled': { d20: number } }>()
 * tether.emit('dice:rolled', { d20: 17 })
 */
export function connectToTether<Events = AnyEvents>({
  timeoutMs = 10_000,
  signal,
  parentOrigin,
  protocol,
  targetWindow = globalThis.window,
  parentWindow = targetWindow?.parent,
}: TetherOptions = {}): Promise<TetherConnection<Events>> {
  const connecting = new Promise<TetherConnection<Events>>((resolve, reject) => {
    if (signal?.aborted) throw signal.reason
    if (!parentWindow || parentWindow === (targetWindow as unknown)) {
      throw new Error('connectToTether is not inside an iframe')
    }
    const origin = targetOrigin(parentOrigin)
    let isOpen = true
    let isConnected = false
    let repeat: ReturnType<typeof setInterval>
    let deadline: ReturnType<typeof setTimeout>

    const post: Post = (kind, body = {}) => {
      if (isOpen) parentWindow.postMessage(encode({ kind, body }, protocol), origin)
    }
    const stopAsking = (): void => {
      clearInterval(repeat)
      clearTimeout(deadline)
    }
    // The host may load after its frame, so the frame asks until it is answered.
    const ask = (): void => {
      stopAsking()
      repeat = setInterval(post, REPEAT_MS, 'ready')
      deadline = setTimeout(onTimeout, Math.min(timeoutMs, 2e9))
      post('ready')
    }
    const onTimeout = (): void => {
      stopAsking()
      if (!isConnected) disconnect()
      reject(
        new DOMException(
          `No tether:session-state within ${timeoutMs} ms: timed out`,
          'TimeoutError',
        ),
      )
    }
    const onMessage = (event: MessageEvent): void => {
      // A sandboxed frame can't know its host's origin, but no other window can fake `source`.
      if (!isFrom(event, parentWindow, origin)) return
      const message = decode(event.data, FROM_HOST, protocol)
      if (!message) return
      if (message.kind === 'sessionState') {
        stopAsking()
        isConnected = true
        resolve(connection)
      }
      receive(message)
    }
    // A page in the back/forward cache hears nothing.
    const onPageShow = (event: PageTransitionEvent): unknown => event.persisted && ask()
    const onAbort = (): void => {
      disconnect()
      connecting.catch(() => {})
      reject(signal?.reason)
    }
    const listen = (method: 'addEventListener' | 'removeEventListener'): void => {
      targetWindow[method]('message', onMessage as EventListener)
      targetWindow[method]('pageshow', onPageShow as EventListener)
      signal?.[method]('abort', onAbort)
    }
    const disconnect = (): void => {
      isOpen = false
      stopAsking()
      removeListeners()
      listen('removeEventListener')
    }
    const { connection, receive, removeListeners } = createSession<Events>(post, disconnect)

    listen('addEventListener')
    ask()
  })
  // Whoever aborts has asked for this rejection, so it is not reported as unhandled.
  if (signal?.aborted) connecting.catch(() => {})
  return connecting
}
