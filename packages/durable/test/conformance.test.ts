import { memoryStore } from '@plugwire/core'
import { describe, expect, it } from 'vitest'
import { storeConformance } from '../src/conformance'
import { capUnanswered } from '../src/shared/outage'
import { conforms, deferred } from './support'

conforms('memoryStore', memoryStore)

/** A store whose steps act for whoever claimed the key last. */
function ownerBlind(times, method) {
  const store = memoryStore(times)
  let latest = {}
  return {
    ...store,
    claim(key) {
      const claim = store.claim(key)
      if (claim.owner) latest = claim
      return claim
    },
    [method]: (key) => store[method](key, latest),
  }
}

function changed(times, change) {
  const store = memoryStore(times)
  return { ...store, ...change(store) }
}

describe.concurrent('the suite', () => {
  it.for([
    ['one of many', (times) => changed(times, () => ({ claim: async () => ({ owner: 'me' }) }))],
    ['is done', (times) => changed(times, (store) => ({ complete: store.release }))],
    ['released key', (times) => changed(times, () => ({ release() {} }))],
    ['lease ends', (times) => memoryStore({ ...times, leaseMs: 60_000 })],
    ['is renewed', (times) => changed(times, () => ({ renew() {} }))],
    ['owner release', (times) => ownerBlind(times, 'release')],
    ['owner renew', (times) => ownerBlind(times, 'renew')],
    ['late success', (times) => changed(times, () => ({ complete() {} }))],
    ['the retention', (times) => memoryStore({ ...times, retentionMs: 1 })],
    ['the retention', (times) => memoryStore({ ...times, retentionMs: 60_000 })],
    [
      'any text',
      (times) => changed(times, (store) => ({ claim: (key) => store.claim(key.toLowerCase()) })),
    ],
  ])('fails a store that breaks the rule on "%s"', async ([words, create], { expect }) => {
    const check = storeConformance(create).find(({ name }) => name.includes(words))
    await expect(check.run()).rejects.toMatchObject({ code: 'ERR_ASSERTION' })
  })
})

it('refuses a call while 10,000 are unanswered, and takes calls again after', async () => {
  const answer = deferred()
  const call = capUnanswered(() => answer.promise)
  const calls = Array.from({ length: 10_000 }, call)
  await expect(call()).rejects.toThrow('no answer yet')
  answer.resolve(1)
  await Promise.all(calls)
  expect(await call()).toBe(1)
})
