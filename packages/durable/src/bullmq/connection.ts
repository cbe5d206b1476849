import type { ConnectionOptions, Queue } from 'bullmq'

/** What tells a driver's client from the options for one. */
interface Client {
  isCluster?: boolean
  options?: { maxRetriesPerRequest?: number | null }
  duplicate?(options: object): ConnectionOptions & { disconnect(): void }
}

/** A queue may be set to fail fast, but a worker has to outlast an outage. */
const PATIENT = { maxRetriesPerRequest: null, enableOfflineQueue: true }

/** Gives a connection to a queue's Redis that a `Worker` accepts, and the way to let go of it. */
export function workerConnection(queue: Queue): { connection: ConnectionOptions; release(): void } {
  const { connection } = queue.opts
  const client = connection as Client
  if (!client?.duplicate) {
    return { connection: { ...connection, ...PATIENT } as ConnectionOptions, release() {} }
  }
  if (client.isCluster || !client.options?.maxRetriesPerRequest) return { connection, release() {} }
  // BullMQ refuses such a client for a worker, and it is what `new Redis()` gives.
  const own = client.duplicate(PATIENT)
  return { connection: own, release: () => own.disconnect() }
}
