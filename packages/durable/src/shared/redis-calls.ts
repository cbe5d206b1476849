import { WAIT_MS } from './options'

/** What ioredis, BullMQ's clients and node-redis have for ending a connection. */
interface Connection {
  status?: string
  isReady?: boolean
  disconnect(reconnect?: boolean): unknown
  destroy?(): unknown
  connect(): Promise<unknown>
}

/** When each client or queue last answered, or was told to reconnect. */
const lastHeard = /* @__PURE__ */ new WeakMap<object, number>()

/**
 * Waits for a call to Redis. If the connection stays silent, it is replaced: the drivers would
 * wait until TCP gives up, which takes many minutes. `findClient` gives the source's driver.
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
    reconnect(findClient).catch(() => {})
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

/** A client that knows it has no connection is already working on one, or has been closed. */
async function reconnect(findClient: () => unknown): Promise<void> {
  const client = (await findClient()) as Connection
  if (client.status === 'ready' || client.status === 'connect') {
    client.disconnect(true)
  } else if (!client.status && client.isReady) {
    await (client.destroy ? client.destroy() : client.disconnect())
    await client.connect()
  }
}

/** ioredis's errors carry their command's arguments: a delivery's body, or the password. */
export function withoutCommand(error: unknown): Error {
  const { name, message, code, stack } = (error ?? {}) as Partial<NodeJS.ErrnoException>
  return Object.assign(new Error(message), { name, stack }, code && { code })
}
