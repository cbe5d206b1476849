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

interface Lease {
  owner: string
  until: number
}

/** A claim, or the time until which a handled id is remembered. */
type Entry = Lease | number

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
  // In order of claiming. A small map for the leases would be rebuilt at nearly every removal.
  const entries = new Map<string, Entry>()
  // A fresh iterator would step over every slot that earlier evictions left empty.
  let oldest: Iterator<[string, Entry], undefined> | undefined
  let removals = 0
  let claims = 0

  function makeRoom(time: number): boolean {
    if (entries.size < maxIds) return true
    oldest ??= entries.entries()
    removals = 0
    for (let left = entries.size; left > 0; left--) {
      const [key, entry] = oldest.next().value as [string, Entry]
      entries.delete(key)
      if (typeof entry === 'number' || entry.until <= time) return true
      entries.set(key, entry)
    }
    return false
  }
  function remove(key: string): void {
    entries.delete(key)
    // An iterator that stands still keeps each table that its map has outgrown.
    if (++removals > maxIds) oldest = undefined
  }
  function leaseOf(key: string, owner: string): Lease | undefined {
    const entry = entries.get(key)
    return typeof entry === 'object' && entry.owner === owner ? entry : undefined
  }

  return {
    claim(key) {
      const time = now()
      const entry = entries.get(key)
      if (typeof entry === 'number' && entry > time) return 'done'
      if (typeof entry === 'object' && entry.until > time) return 'running'
      if (entry !== undefined) remove(key)
      if (!makeRoom(time)) throw new Error('memoryStore is full of live claims')
      const owner = `${++claims}`
      entries.set(key, { owner, until: time + leaseMs })
      return { owner, leaseMs }
    },
    renew(key, { owner }) {
      const lease = leaseOf(key, owner)
      if (lease) lease.until = now() + leaseMs
    },
    complete(key) {
      const time = now()
      if (entries.has(key) || makeRoom(time)) entries.set(key, time + retentionMs)
    },
    release(key, { owner }) {
      if (leaseOf(key, owner)) remove(key)
    },
  }
}
