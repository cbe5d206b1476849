import type { Claim, DeliveryStore } from '@plugwire/core'
import { expectArgument, resolveTimes } from '../shared/options'
import { CHECKS } from './checks'
import { probeFor } from './probe'

/** Makes the store under test, with these times. It may hold keys from earlier checks. */
export type StoreFactory = (times: {
  leaseMs: number
  retentionMs: number
}) => DeliveryStore | Promise<DeliveryStore>

/** One rule that a store must keep. */
export interface StoreCheck {
  name: string
  /** Rejects if the store breaks the rule. */
  run(): Promise<void>
}

/**
 * Gives the checks that every store must pass, for any test runner. They wait in real time, for up
 * to four times `leaseMs` each if they pass. Raise it from 1 s for a slow backend.
 *
 * @example for (const { name, run } of storeConformance((times) => myStore(times))) test(name, run)
 */
export function storeConformance(
  create: StoreFactory,
  options: { leaseMs?: number } = {},
): StoreCheck[] {
  expectArgument(typeof create === 'function', 'storeConformance takes (times) => yourStore(times)')
  const { leaseMs } = resolveTimes({ leaseMs: options.leaseMs ?? 1000 })
  const times = { leaseMs, retentionMs: leaseMs * 3 }

  return Object.entries(CHECKS).map(([name, check]) => ({
    name,
    async run() {
      const store = await create(times)
      const open = new Map<Claim, string>()
      try {
        await check(probeFor(store, times, open))
      } finally {
        // A claim may hold a connection.
        await Promise.allSettled([...open].map(async ([claim, key]) => store.release(key, claim)))
      }
    },
  }))
}
