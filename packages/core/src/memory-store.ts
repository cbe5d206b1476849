import { expectArgument } from './errors'
import type { DeliveryStore } from './store'

/** The limits of a {@link memoryStore}. */
export interface MemoryStoreOptions {
  /** How many ids it holds, running and done together. Default 100,000. */
  maxIds?: number
  /** Default 15 s. */
  leaseMs?: number
  /** How long a handled id is remembered. Default 4 days. */
  retentionMs?: number
  /** Gives the time in milliseconds. Default `Date.now`. */
  now?: () => number
}

/**
 * Remembers deliveries in this process, until it ends. When it is full it forgets the oldest
 * handled id. It never evicts a live claim: if it holds nothing else, it refuses new ones.
 */
export function memoryStore({
  maxIds = 100_000,
  leaseMs = 15_000,
  retentionMs = 4 * 86_400_000,
  now = () => Date.now(),
}: MemoryStoreOptions = {}): DeliveryStore {
  expectArgument(
    maxIds >= 1 && leaseMs > 0 && retentionMs > 0,
    'maxIds, leaseMs and retentionMs must be above 0',
  )
  // Both maps stay in order of expiry, since an entry is deleted before it is set again.
  const leases = new Map<string, { owner: string; until: number }>()
  const done = new Map<string, number>()
  // A fresh iterator would step over every slot that earlier evictions left empty.
  let oldestDone: Iterator<string, undefined> | undefined
  let claims = 0

  const makeRoom = (): boolean => {
    if (leases.size + done.size < maxIds) return true
    const [oldest] = leases
    if (oldest && oldest[1].until <= now()) return leases.delete(oldest[0])
    if (!done.size) return false
    oldestDone ??= done.keys()
    return done.delete(oldestDone.next().value as string)
  }
  const lease = (key: string, owner: string): void => {
    leases.set(key, { owner, until: now() + leaseMs })
  }
  const drop = (key: string, owner: string): boolean =>
    leases.get(key)?.owner === owner && leases.delete(key)
  const forget = (key: string): void => {
    leases.delete(key)
    done.delete(key)
  }

  return {
    claim(key) {
      const time = now()
      const doneUntil = done.get(key)
      const held = leases.get(key)
      if ((doneUntil ?? time) > time) return 'done'
      if ((held?.until ?? time) > time) return 'running'
      if (held || doneUntil !== undefined) forget(key)
      if (!makeRoom()) throw new Error('memoryStore is full of live claims')
      const owner = `${++claims}`
      lease(key, owner)
      return { owner, leaseMs }
    },
    renew(key, { owner }) {
      if (drop(key, owner)) lease(key, owner)
    },
    complete(key) {
      // A key is in one map at most, and `done` is the large one.
      if (!leases.delete(key)) done.delete(key)
      if (makeRoom()) done.set(key, now() + retentionMs)
    },
    release(key, { owner }) {
      drop(key, owner)
    },
  }
}
