/** ioredis's client or cluster, or BullMQ's wrapper around a driver. */
interface WithStatus {
  status: string
  isCluster?: boolean
  options?: { retryStrategy?: unknown; clusterRetryStrategy?: unknown }
  /** In a wrapper, the driver's own client. */
  raw?: object
  disconnect(reconnect: boolean): unknown
}

/** A node-redis client with a single connection. */
interface NodeRedis {
  isReady: boolean
  options: { socket?: { reconnectStrategy?: unknown } } | undefined
  /** From node-redis 5. */
  destroy?(): unknown
  disconnect(): unknown
  connect(): Promise<unknown>
}

/**
 * Replaces a client's connection, if the client is sure to open another. It belongs to the user's
 * whole program, so any other is left alone. So is one that knows it has no connection: it is
 * already working on one, or has been closed.
 */
export async function reconnect(client: unknown): Promise<void> {
  if (typeof client !== 'object' || !client) return
  if (hasStatus(client)) {
    if (comesBack(client)) client.disconnect(true)
  } else if (canReopen(client)) {
    await (client.destroy ? client.destroy() : client.disconnect())
    await client.connect()
  }
}

const hasStatus = (client: object): client is WithStatus =>
  typeof (client as Partial<WithStatus>).status === 'string'

function comesBack({ status, isCluster, options = {}, raw }: WithStatus): boolean {
  if (status !== 'ready' && status !== 'connect') return false
  if (raw) return !('isOpen' in raw) || canReopen(raw)
  // A cluster that is still connecting may have no node whose end would start the next try.
  if (isCluster) return status === 'ready' && givesWait(options.clusterRetryStrategy, 1)
  return givesWait(options.retryStrategy, 1)
}

/**
 * Of node-redis's clients, only the plain one has `options`, and only it keeps trying to connect.
 * A cluster or a sentinel client tries for a moment and then stays closed, and a pool can't reopen.
 */
function canReopen(client: object): client is NodeRedis {
  const { isReady, options } = client as Partial<NodeRedis>
  if (!isReady || !('options' in client)) return false
  const strategy = options?.socket?.reconnectStrategy ?? 0
  return typeof strategy === 'number' || givesWait(strategy, 0, new Error('Redis gave no answer'))
}

/** Asks a retry strategy what the driver would ask it first. All but a number means "give up". */
const givesWait = (strategy: unknown, ...firstTry: unknown[]): boolean =>
  typeof strategy === 'function' && typeof strategy(...firstTry) === 'number'
