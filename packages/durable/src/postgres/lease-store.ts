import type { DeliveryStore } from '@plugwire/core'
import type { Pool } from 'pg'
import { newClaim, resultOf } from '../shared/claims'
import { type Times, WAIT_MS } from '../shared/options'
import { capUnanswered } from '../shared/outage'
import { openSession } from './session'
import {
  asciiKey,
  BEGIN_READ_COMMITTED,
  CLAIM,
  COMPLETE,
  RELEASE,
  RENEW,
  type Statement,
} from './sql'

/** The store whose claim is a committed row. It holds no connection while a handler runs. */
export function leaseStore(pool: Pool, { leaseMs, retentionMs }: Times): DeliveryStore {
  /** Gives the first value of the first row. */
  async function run(statement: Statement, deadline?: number): Promise<unknown> {
    const session = await openSession(pool, deadline)
    // At a stricter default level, a copy's claim would make the owner's completion fail.
    const [, result] = await session.run([BEGIN_READ_COMMITTED], statement, ['COMMIT'])
    session.end('reuse')
    return result?.rows[0]?.[0]
  }

  return {
    claim: capUnanswered(async (key: string) => {
      const claim = newClaim(leaseMs)
      const statement: Statement = [CLAIM, asciiKey(key), claim.owner, `${leaseMs}`]
      return resultOf(await run(statement, Date.now() + WAIT_MS), claim)
    }),
    async renew(key, { owner }) {
      await run([RENEW, asciiKey(key), owner, `${leaseMs}`])
    },
    async complete(key) {
      await run([COMPLETE, asciiKey(key), `${retentionMs}`])
    },
    async release(key, { owner }) {
      await run([RELEASE, asciiKey(key), owner])
    },
  }
}
