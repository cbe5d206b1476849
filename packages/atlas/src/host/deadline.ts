import { withDeadline } from '~shared/deadline'
import { AtlasError, failure } from '../errors'
import type { Awaitable } from '../values'

/**
 * Runs a plugin's code. It rejects with `TIMEOUT` after `ms`, and then aborts the signal, or with
 * what the code throws.
 */
export function within<T>(
  ms: number,
  what: string,
  work: (signal: AbortSignal) => Awaitable<T>,
): Promise<T> {
  const late = (): Error => new AtlasError('TIMEOUT', `${what} timed out after ${ms} ms`)
  return withDeadline({ ms, late }, ({ signal }) => work(signal))
}

/** {@link within}, where a throw becomes this code. */
export const attempt = <T>(
  ms: number,
  what: string,
  work: (signal: AbortSignal) => Awaitable<T>,
  code: AtlasError['code'] = 'PLUGIN_FAILED',
): Promise<T> =>
  within(ms, what, async (signal) => {
    try {
      return await work(signal)
    } catch (error) {
      throw failure(code, `${what} failed`, error)
    }
  })

/** {@link attempt}, for something that must be closed if it arrives after all. */
export const acquire = <T extends { close?(): unknown }>(
  ms: number,
  what: string,
  create: () => Awaitable<T>,
): Promise<T> =>
  attempt(ms, what, async (signal) => {
    const resource = await create()
    if (signal.aborted) await resource.close?.()
    return resource
  })

/** Makes a value once for all who ask, and again after a failure. */
export function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined
  return () => {
    made ??= make().catch((error) => {
      made = undefined
      throw error
    })
    return made
  }
}
