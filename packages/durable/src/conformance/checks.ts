import assert from 'node:assert/strict'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Probe } from './probe'

/** Ids that a careless store would merge, cut short or run as code. The last makes the longest key. */
const AWKWARD_IDS = [
  ...['a', 'A', 'a ', 'a\0', 'a\0b', 'a\n', '%', '_', '*', '1', '01', '1.0', 'done', '__proto__'],
  ...[`'); DROP TABLE plugwire_deliveries; --`, '"', '\\', '$1', '?', '{a}', 'a:b', '../a'],
  ...['\u00e9', 'e\u0301', '\\u00e9', '💥', '💣', '\ud800', '\ud801'],
  ...['長'.repeat(208), `${'長'.repeat(207)}短`],
]

/** The rules, by name. */
export const CHECKS: Record<string, (store: Probe) => Promise<void>> = {
  async 'gives a free key to one owner, for the lease'(store) {
    assert.equal((await store.take('a')).leaseMs, store.leaseMs)
    assert.equal(await store.claim('a'), 'running')
    await store.take('b')
  },

  async 'gives a key to one of many that claim it at once'(store) {
    const results = await Promise.all(Array.from({ length: 20 }, () => store.claim('a')))
    assert.equal(results.filter((result) => result === 'running').length, 19)
    assert(!results.includes('done'))
  },

  async 'tells all who ask at once that a completed key is done'(store) {
    await store.complete(await store.take('a'))
    const results = await Promise.all(Array.from({ length: 20 }, () => store.claim('a')))
    assert.deepEqual([...new Set(results)], ['done'])
  },

  async 'frees a released key, for a new owner'(store) {
    const first = await store.take('a')
    await store.release(first)
    assert.notEqual((await store.take('a')).owner, first.owner)
  },

  async 'frees a key when its lease ends, and no sooner'(store) {
    const start = Date.now()
    await store.take('a')
    await store.takeWhenFree('a', 'running')
    assert(Date.now() - start > store.leaseMs * 0.9, 'The lease ended early')
  },

  async 'keeps a key for as long as its lease is renewed'(store) {
    const claim = await store.take('a')
    for (const end = Date.now() + store.leaseMs * 1.5; Date.now() < end; ) {
      await sleep(store.leaseMs / 6)
      assert.equal(await store.claim('a'), 'running')
      await store.renew(claim)
    }
  },

  async "lets no former owner release the new owner's claim"(store) {
    const former = await store.take('a')
    await store.takeWhenFree('a', 'running')
    await store.release(former)
    assert.equal(await store.claim('a'), 'running')
  },

  async "lets no former owner renew the new owner's claim"(store) {
    const former = await store.take('a')
    await store.takeWhenFree('a', 'running')
    for (const end = Date.now() + store.leaseMs * 1.2; Date.now() < end; ) {
      await sleep(store.leaseMs / 6)
      await store.renew(former)
    }
    await store.take('a')
  },

  async 'counts a late success, unless its transaction is gone'(store) {
    const former = await store.take('a')
    const current = await store.takeWhenFree('a', 'running')
    if (former.transactional) {
      await assert.rejects(store.complete(former))
      assert.equal(await store.claim('a'), 'running')
      return
    }
    await store.complete(former)
    await store.renew(current)
    await store.release(current)
    assert.equal(await store.claim('a'), 'done')
  },

  async 'remembers a completed key for the retention, and then forgets it'(store) {
    const claim = await store.take('a')
    const start = Date.now()
    await store.complete(claim)
    await store.takeWhenFree('a', 'done')
    assert(Date.now() - start > store.retentionMs * 0.9, 'The key was forgotten early')
  },

  async 'keeps apart keys of any text'(store) {
    for (const id of AWKWARD_IDS) {
      await store.complete(await store.take(id))
      assert.equal(await store.claim(id), 'done')
    }
  },
}
