import { useEffect, useState } from 'preact/hooks'
import { call } from '../api'

const EVERY_MS = 3000
/** A slow answer costs the user's server, so the next question waits this many times as long. */
const REST = 4

/** The latest answer from a route. */
export interface Live<Value> {
  /** It stays while the next one loads, and through a failure, so that the page doesn't flicker. */
  value?: Value | undefined
  /** Whether `value` is from the route that is now asked for. */
  isCurrent: boolean
  problem: string
}

/** Asks a route every few seconds while the tab is seen, and at once when `version` changes. */
export function useLive<Value>(path: string, version: number): Live<Value> {
  const [state, setState] = useState<{ value?: Value; from?: string; problem: string }>({
    problem: '',
  })
  useEffect(() => {
    let isWanted = true
    let timer: ReturnType<typeof setTimeout> | undefined
    async function ask(): Promise<void> {
      const askedAt = performance.now()
      const change = await call<Value>(path).then(
        (value) => ({ value, from: path, problem: '' }),
        (error: Error) => ({ problem: error.message }),
      )
      if (!isWanted) return
      setState((old) => ({ ...old, ...change }))
      wait(change.problem ? 0 : (performance.now() - askedAt) * REST)
    }
    function wait(restMs = 0): void {
      timer = setTimeout(() => (document.hidden ? wait() : ask()), Math.max(EVERY_MS, restMs))
    }
    ask()
    return () => {
      isWanted = false
      clearTimeout(timer)
    }
  }, [path, version])
  return { value: state.value, isCurrent: state.from === path, problem: state.problem }
}
