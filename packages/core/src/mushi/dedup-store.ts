import { expectArgument } from '../errors'
import { memoryStore } from '../memory-store'
import type { Claim, DeliveryStore } from '../store'
import type { Awaitable } from '../values'

/** The store interface of Mushi's own SDK. It is keyed on the bare delivery id. */
export interface DedupStore {
  has(deliveryId: string): Awaitable<boolean>
  remember(deliveryId: string): unknown
}

type IdClaim = Claim & { deliveryId: string }

/**
 * `has` and `remember` cannot claim anything, so running deliveries are tracked in memory.
 * Simultaneous copies are kept apart within this process only.
 */
export function fromDedupStore(dedupStore: DedupStore): DeliveryStore {
  expectArgument(
    typeof dedupStore.has === 'function' && typeof dedupStore.remember === 'function',
    'dedupStore needs has(id) and remember(id)',
  )
  const local = memoryStore()
  return {
    async claim(key, deliveryId): Promise<IdClaim | 'done' | 'running'> {
      const claim = await local.claim(key, deliveryId)
      if (typeof claim === 'string') return claim
      let isDone = true
      try {
        isDone = await dedupStore.has(deliveryId)
      } finally {
        if (isDone) await local.release(key, claim)
      }
      return isDone ? 'done' : { ...claim, deliveryId }
    },
    async complete(key, claim: IdClaim) {
      // Memory first, so that a repeat is still recognised here if `remember` fails.
      await local.complete(key, claim)
      await dedupStore.remember(claim.deliveryId)
    },
    renew: local.renew,
    release: local.release,
  }
}
