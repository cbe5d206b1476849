import { useCallback, useEffect, useInsertionEffect, useRef, useState } from 'react'

/** What the code that runs a connection gets from its hook. */
export interface Attempt<Options, View> {
  /** Gives the options of the latest render. */
  latest(): Options
  /** Renders a new view. It does nothing once the signal has aborted. */
  show(view: View): void
  /** Aborts when the connection is no longer wanted. */
  signal: AbortSignal
}

/** A connection that a component wants. */
export interface Connection<Options, View> {
  /** The connection is replaced when this changes, and only then. With none, there is none. */
  key: string | undefined
  options: Options
  /** What is shown until the first `show`, and on a server. */
  initial: View
  /** Must be the same function on every render, and must not reject. */
  connect(attempt: Attempt<Options, View>): Promise<void>
}

/** Keeps one connection for as long as the component is mounted, and gives its latest view. */
export function useConnection<Options, View>({
  key: wanted,
  options,
  initial,
  connect,
}: Connection<Options, View>): { view: View; reconnect(): void } {
  const [reconnects, setReconnects] = useState(0)
  const [shown, setShown] = useState<{ key: string; view: View }>()
  const key = wanted && `${reconnects} ${wanted}`

  const latest = useRef(options)
  // This runs before any other effect, and React 18 warns of a layout effect on a server.
  useInsertionEffect(() => {
    latest.current = options
  })

  useEffect(() => {
    if (!key) return
    const controller = new AbortController()
    const { signal } = controller
    const show = (view: View): void => {
      if (!signal.aborted) setShown({ key, view })
    }
    // StrictMode undoes its first run at once. After a microtask, that run sends nothing.
    queueMicrotask(() => {
      if (!signal.aborted) connect({ latest: () => latest.current, show, signal })
    })
    return () => {
      controller.abort()
      setShown(undefined)
    }
  }, [key, connect])

  const reconnect = useCallback(() => setReconnects((count) => count + 1), [])
  // A new key renders before the effect cleans up, and must not show the old connection's data.
  return { view: shown && shown.key === key ? shown.view : initial, reconnect }
}
