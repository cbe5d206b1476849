import { hasRedis } from '@plugwire/servers'
import { describe, expect, it } from 'vitest'
import { drillInbox } from '../src/inbox-drill.js'
import { tallyInbox } from '../src/inbox-tally.js'
import { INBOXES } from '../src/inboxes.js'

describe.each(Object.entries(INBOXES))('the drill on %s', (backend, { needsRedis, canOrder }) => {
  it.runIf(hasRedis || !needsRedis)('runs all that got a 200', { timeout: 240_000 }, async () => {
    const counts = await drillInbox({
      backend,
      deliveries: 600,
      seed: 1,
      rounds: 1,
      isOrdered: canOrder,
    })
    expect(counts).toMatchObject({ lost: 0, ...(canOrder && { outOfOrder: 0 }) })
    // A busy machine may turn a few away.
    expect(counts.accepted).toBeGreaterThan(300)
  })
})

it('tells lost, repeated and misordered deliveries apart', () => {
  const ledger = ['failed 0', 'ran 50', 'ran 0', 'ran 1', 'ran 1', 'ran 51', 'failed 2'].join('\n')
  expect(tallyInbox(new Set(['0', '1', '2', '50', '51']), ledger)).toEqual({
    accepted: 5,
    failures: 2,
    lost: 1,
    repeated: 1,
    outOfOrder: 1,
  })
})
