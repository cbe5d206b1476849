import { hasRedis } from '@plugwire/servers'
import { describe, expect, it, onTestFinished } from 'vitest'
import { BACKENDS } from '../src/backends.js'
import { drill } from '../src/drill.js'
import { holds, readRuns, tally } from '../src/tally.js'

describe.each(Object.entries(BACKENDS))('the drill on %s', (backend, traits) => {
  const canRun = hasRedis || !traits.needsRedis
  const timeout = 180_000

  it.runIf(canRun)('loses and repeats nothing with no faults', { timeout }, async () => {
    const counts = await drill({ backend, deliveries: 300, seed: 1 })
    expect(counts).toMatchObject({ lost: 0, repeated: 0, exhausted: 0 })
  })

  if (traits.isSpared) return
  it.runIf(canRun)('repeats only what a fault cut short', { timeout }, async () => {
    // The lease leaves room for a machine that is busy with other tests.
    const counts = await drill({ backend, deliveries: 1000, seed: 2, rounds: 1, leaseMs: 4000 })
    const kills = 3 + (traits.workers ?? 0)
    expect(counts).toMatchObject({ kills, restarts: 1, lost: 0, unexcused: 0, exhausted: 0 })
    if (traits.isTransactional) expect(counts.repeated).toBe(0)
  })
})

it('catches the repeats of three processes that share no store', async () => {
  BACKENDS.memory.receivers = 3
  onTestFinished(() => {
    BACKENDS.memory.receivers = 1
  })
  const counts = await drill({ backend: 'memory', deliveries: 300, seed: 1 })
  expect(counts.unexcused).toBeGreaterThan(10)
  expect(holds(counts, {})).toBe(false)
})

it('tells lost, excused, unexcused and exhausted deliveries apart', () => {
  const ledger = [
    ...['ran 1 7 10', 'ran 1 8 900', 'ended 1 8 901'],
    ...['ran 2 8 99', 'ended 2 8 150', 'ran 2 8 900', 'ended 2 8 901'],
    ...['ran 3 7 10', 'ended 3 7 11', 'ran 3 8 900', 'ended 3 8 901'],
    ...['ran 4 8 900', 'ended 4 8 901'],
  ].join('\n')
  const counts = tally({
    deliveries: 6,
    accepted: new Set(['0', '1', '2', '3']),
    runs: readRuns(ledger),
    killed: new Set([7]),
    outages: [{ from: 100, to: 200 }],
  })
  expect(counts).toEqual({ lost: 1, repeated: 3, unexcused: 1, exhausted: 2, neverRan: 1 })
})
