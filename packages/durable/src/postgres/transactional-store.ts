import type { Claim, DeliveryStore } from '@plugwire/core'
import type { Pool } from 'pg'
import { newClaim, resultOf } from '../shared/claims'
import { type Times, WAIT_MS } from '../shared/options'
import { capUnanswered } from '../shared/outage'
import { openSession } from './session'
import {
  asciiKey,
  CLAIM_OR_YIELD,
  COMPLETE,
  EXPECT_CLAIM,
  OWNER,
  PREPARE,
  RESTORE,
  type Statement,
} from './sql'
import { type Leased, leaseTransaction, type Transaction } from './transaction'

type Extras = { tx: Transaction }
type OpenClaim = Claim<Extras> & { leased: Leased; restore: Statement }

/**
 * The store whose claim is an open transaction. Whatever ends it early, a crash included, takes
 * the claim and the handler's writes away together.
 */
export function transactionalStore(
  pool: Pool,
  { leaseMs, retentionMs }: Times,
): DeliveryStore<Extras> {
  /** Gives the claim, and the first value that the last statement gave. */
  const begin = capUnanswered(async (claim: Claim, ...statements: Statement[]) => {
    const session = await openSession(pool, Date.now() + WAIT_MS)
    const results = await session.run(['BEGIN'], [PREPARE, `${leaseMs}`], ...statements)
    const leased = leaseTransaction(session, leaseMs)
    const [role, searchPath] = results[1]?.rows[0] ?? []
    const restore: Statement = [RESTORE, `${role}`, `${searchPath}`]
    const open: OpenClaim = {
      ...claim,
      extras: { tx: leased.tx },
      transactional: true,
      leased,
      restore,
    }
    return { open, value: results.at(-1)?.rows[0]?.[0] }
  })

  return {
    async claim(key) {
      const claim = newClaim(leaseMs)
      const { open, value: owner } = await begin(
        claim,
        [CLAIM_OR_YIELD, asciiKey(key), claim.owner, `${leaseMs}`],
        [OWNER, asciiKey(key)],
      )
      const result = resultOf(owner, open)
      if (result !== open) await open.leased.rollBack()
      return result
    },
    begin: async () => (await begin(newClaim(leaseMs))).open,
    renew: (_key, { leased }: OpenClaim) => leased.renew(),
    complete: (key, { leased, restore, owner }: OpenClaim) =>
      key
        ? leased.commit(
            restore,
            [EXPECT_CLAIM, asciiKey(key), owner],
            [COMPLETE, asciiKey(key), `${retentionMs}`],
          )
        : leased.commit(),
    release: (_key, { leased }: OpenClaim) => leased.rollBack(),
  }
}
