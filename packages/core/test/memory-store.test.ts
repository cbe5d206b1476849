import { expect, it } from 'vitest'
import { memoryStore } from '../src'

function setUp(options) {
  const clock = { time: 0 }
  const store = memoryStore({ now: () => clock.time, ...options })
  const finish = (key) => store.complete(key, store.claim(key))
  return { store, clock, finish }
}

it('leases a key for 15 s, which only its owner can renew or release', () => {
  const { store, clock } = setUp()
  const first = store.claim('k')
  clock.time = 14_999
  expect(store.claim('k')).toBe('running')
  clock.time = 15_000
  const second = store.claim('k')
  store.release('k', first)
  clock.time = 20_000
  store.renew('k', second)
  clock.time = 34_999
  store.renew('k', first)
  expect(store.claim('k')).toBe('running')
  clock.time = 35_000
  store.release('k', store.claim('k'))
  expect(store.claim('k')).toHaveProperty('owner')
})

it('remembers a handled key for 4 days', () => {
  const { store, clock, finish } = setUp()
  finish('k')
  clock.time = 4 * 86_400_000 - 1
  expect(store.claim('k')).toBe('done')
  clock.time += 1
  expect(store.claim('k')).toHaveProperty('owner')
})

it('holds 100,000 ids, and forgets the oldest handled one but no live claim', () => {
  const { store, finish } = setUp()
  store.claim('live')
  for (let n = 1; n <= 250_000; n++) finish(`${n}`)
  expect(store.claim('live')).toBe('running')
  expect(store.claim('150002')).toBe('done')
  expect(store.claim('150001')).toHaveProperty('owner')
})

it('refuses a claim while it is full of live ones, then reuses an expired one', () => {
  const { store, clock } = setUp({ maxIds: 2 })
  store.claim('a')
  store.claim('b')
  expect(() => store.claim('c')).toThrow('full')
  clock.time = 15_000
  expect(store.claim('c')).toHaveProperty('owner')
})

it('keeps evicting after it has run empty', () => {
  const { store, finish } = setUp({ maxIds: 1 })
  for (const key of ['a', 'b', 'a', 'c']) {
    finish(key)
    expect(store.claim(key)).toBe('done')
  }
})

it('refuses limits that cannot work', () => {
  expect(() => memoryStore({ maxIds: 0 })).toThrow('maxIds')
})
