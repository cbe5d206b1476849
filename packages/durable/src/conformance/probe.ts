import assert from 'node:assert/strict'
import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Claim, DeliveryStore } from '@plugwire/core'
import type { Times } from '../shared/options'

/** What a check does to a store. Ids are its own, and become keys as a receiver's do. */
export interface Probe extends Times {
  claim(id: string): Promise<Claim | 'done' | 'running'>
  /** Claims an id that must be free. */
  take(id: string): Promise<Claim>
  /** Claims an id that must become free, and must be `meanwhile` until then. */
  takeWhenFree(id: string, meanwhile: 'done' | 'running'): Promise<Claim>
  renew(claim: Claim): Promise<void>
  complete(claim: Claim): Promise<void>
  release(claim: Claim): Promise<void>
}

/** Makes a probe. It records in `open` each claim that has not been completed or released. */
export function probeFor(store: DeliveryStore, times: Times, open: Map<Claim, string>): Probe {
  const scope = randomUUID()

  const claim: Probe['claim'] = async (id) => {
    const key = JSON.stringify([scope, null, id])
    const result = await store.claim(key, id)
    if (result === 'done' || result === 'running') return result
    assert.equal(typeof result?.owner, 'string', "claim must give a claim, 'done' or 'running'")
    open.set(result, key)
    return result
  }
  const step =
    (method: 'renew' | 'complete' | 'release') =>
    async (held: Claim): Promise<void> => {
      const key = open.get(held) as string
      if (method !== 'renew') open.delete(held)
      await store[method](key, held)
    }

  return {
    ...times,
    claim,
    renew: step('renew'),
    complete: step('complete'),
    release: step('release'),
    async take(id) {
      const result = await claim(id)
      assert(typeof result === 'object', `The id ${JSON.stringify(id)} is ${result}, and not free`)
      return result
    },
    async takeWhenFree(id, meanwhile) {
      const deadline = Date.now() + 2 * (meanwhile === 'done' ? times.retentionMs : times.leaseMs)
      for (;;) {
        const isLastTry = Date.now() > deadline
        const result = await claim(id)
        if (typeof result === 'object') return result
        assert.equal(result, meanwhile)
        assert(!isLastTry, `The id is still ${result} after twice its time`)
        await sleep(times.leaseMs / 10)
      }
    },
  }
}
