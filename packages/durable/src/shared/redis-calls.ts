import { WAIT_MS } from './options'
import { reconnect } from './redis-reconnect'

/** When each client or queue last answered, or was told to reconnect. */
const lastHeard = /* @__PURE__ */ new WeakMap<object, number>()

/**
 * Waits for a call to Redis. If the connection stays silent, it is replaced where that is safe:
 * the drivers would wait many minutes, until TCP gives up. `findClient` gives the source's driver.
 */
export async function watchCall<T>(
  source: object,
  call: Promise<T>,
  findClient: () => unknown = () => source,
): Promise<T> {
  const startedAt = performance.now()
  const timer = setTimeout(() => {
    if ((lastHeard.get(source) ?? 0) > startedAt) return
    lastHeard.set(source, performance.now())
    // If it fails, so do the next calls, and those are logged.
    Promise.resolve()
      .then(findClient)
      .then(reconnect)
      .catch(() => {})
  }, WAIT_MS)
  try {
    const result = await call
    lastHeard.set(source, performance.now())
    return result
  } catch (error) {
    throw withoutCommand(error)
  } finally {
    clearTimeout(timer)
  }
}

/** ioredis's errors carry their command's arguments: a delivery's body, or the password. */
export function withoutCommand(error: unknown): Error {
  const { name, message, code, stack } = (error ?? {}) as Partial<NodeJS.ErrnoException>
  return Object.assign(new Error(message), { name, stack }, code && { code })
}
