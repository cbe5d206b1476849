import { ValetError } from './errors'

/** The longest wait between two attempts. */
export const MAX_DELAY_MS = 30_000

/** A longer delay overflows, and its timer fires at once. */
export const MAX_TIMER_MS = 2e9

/** The wait before retry number `n`: up to 250 ms, doubling, less a random half at most. */
export const backoff = (n: number): number =>
  Math.min(125 * 2 ** n, MAX_DELAY_MS) * (1 - Math.random() / 2)

/** A piece of work that ends with its parent, on request, or at its deadline. */
export interface Scope {
  signal: AbortSignal
  /** Ends the work, and removes the scope's timer and listener. */
  end(): void
  /** Sets the deadline, in place of any earlier one. */
  limit(ms: number): void
  /** Resolves when the scope ends. */
  ended: Promise<void>
}

/** Opens a scope. `AbortSignal.any` would do part of this, but is too new for some browsers. */
export function createScope(parent?: AbortSignal): Scope {
  const controller = new AbortController()
  const { signal } = controller
  let timer: ReturnType<typeof setTimeout>
  const end = (): void => controller.abort(parent?.reason)
  const ended = new Promise<void>((resolve) => {
    signal.addEventListener('abort', () => {
      clearTimeout(timer)
      parent?.removeEventListener('abort', end)
      resolve()
    })
  })
  parent?.addEventListener('abort', end)
  if (parent?.aborted) end()

  const limit = (ms: number): void => {
    clearTimeout(timer)
    if (signal.aborted) return
    timer = setTimeout(
      () => controller.abort(new ValetError('TIMEOUT', `No answer in ${ms} ms`)),
      Math.min(ms, MAX_TIMER_MS),
    )
  }
  return { signal, end, limit, ended }
}

/** Waits, or less long if the signal aborts. It never rejects. */
export function sleep(ms: number, signal: AbortSignal): Promise<void> {
  const scope = createScope(signal)
  scope.limit(ms)
  return scope.ended
}
