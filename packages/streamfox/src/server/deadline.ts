import type { Awaitable } from '../types/plugin'

/** Waits for `work`, and rejects with `onLate()` after `ms`. */
export function withDeadline<T>(work: Awaitable<T>, ms: number, onLate: () => unknown): Promise<T> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(onLate()), ms)
    Promise.resolve(work).then(
      (value) => {
        clearTimeout(timer)
        resolve(value)
      },
      (error) => {
        clearTimeout(timer)
        reject(error)
      },
    )
  })
}
