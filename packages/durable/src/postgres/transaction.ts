import { PlugwireError } from '@plugwire/core'
import type { PoolClient } from 'pg'
import type { Session } from './session'
import type { Statement } from './sql'

/** A handler's way into its delivery's transaction. It is refused once the handler has ended. */
export type Transaction = Pick<PoolClient, 'query'>

/** An open transaction that lasts as long as it is renewed. */
export interface Leased {
  tx: Transaction
  renew(): void
  /** Runs the statements and commits. Rejects unless all was committed. */
  commit(...statements: Statement[]): Promise<void>
  rollBack(): Promise<void>
}

/** Takes over a session whose transaction has begun. */
export function leaseTransaction(session: Session, leaseMs: number): Leased {
  let isOpen = true
  let isPinging = false
  let timer: ReturnType<typeof setTimeout> | undefined

  const close = (): void => {
    isOpen = false
    clearTimeout(timer)
  }
  // The server ends a silent transaction. This ends that of a timed-out handler that still talks.
  const startLease = (): void => {
    clearTimeout(timer)
    timer = setTimeout(() => {
      close()
      session.end('drop')
    }, leaseMs)
  }
  const ended = (): PlugwireError =>
    new PlugwireError(
      'UNAVAILABLE',
      "The delivery's transaction ended with its handler or its lease",
    )

  // A late query would otherwise run in the transaction of the connection's next borrower.
  function query(...args: unknown[]): unknown {
    if (isOpen) return Reflect.apply(session.client.query, session.client, args)
    const callback = args.at(-1)
    return typeof callback === 'function' ? callback(ended()) : Promise.reject(ended())
  }

  startLease()
  return {
    tx: { query } as Transaction,
    renew() {
      if (!isOpen) return
      startLease()
      if (isPinging) return
      // Not awaited: it may be behind a long query of the handler's, which is no silence either.
      isPinging = true
      const done = (): void => {
        isPinging = false
      }
      session.client.query('SELECT 1').then(done, done)
    },
    async commit(...statements) {
      if (!isOpen) throw ended()
      close()
      const results = await session.run(...statements, ['COMMIT'])
      session.end('reuse')
      // That is how Postgres answers after an error that the handler caught.
      if (results.at(-1)?.command === 'ROLLBACK') {
        throw new PlugwireError('UNAVAILABLE', 'A query failed, so Postgres rolled back')
      }
    },
    async rollBack() {
      if (!isOpen) return
      close()
      // The server may have just ended the lease itself. A failure drops the connection, which
      // rolls back too.
      await session.run(['ROLLBACK']).catch(() => {})
      session.end('reuse')
    },
  }
}
