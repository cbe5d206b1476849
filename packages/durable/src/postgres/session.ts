import { PlugwireError } from '@plugwire/core'
import type { Pool, PoolClient } from 'pg'
import { expectFormat } from '../shared/format'
import { WAIT_MS } from '../shared/options'
import { surviveErrors, within } from '../shared/outage'
import { batch, type Result } from './batch'
import { SET_UP, type Statement, VERSION } from './sql'

/** A connection on loan from the pool. */
export interface Session {
  client: PoolClient
  /** A failure or a silence drops the connection, so that no dead one stays in the pool. */
  run(...statements: Statement[]): Promise<Result[]>
  /** Gives the connection back, or closes it, which rolls back its transaction. Once only. */
  end(how: 'reuse' | 'drop'): void
}

const UNDEFINED_TABLE = '42P01'

/** The pools whose tables have been checked. */
const ready = /* @__PURE__ */ new WeakSet<Pool>()

/** Borrows a connection, with the tables in place. After `deadline`, nobody wants it any more. */
export async function openSession(pool: Pool, deadline = Infinity): Promise<Session> {
  const client = await pool.connect()
  surviveErrors(client)
  let hasEnded = false
  const end: Session['end'] = (how) => {
    if (!hasEnded) client.release(how === 'drop')
    hasEnded = true
  }

  async function guard<T>(work: Promise<T>): Promise<T> {
    try {
      return await within(WAIT_MS, work, 'Postgres did not answer')
    } catch (error) {
      if (isMissingTable(error)) ready.delete(pool)
      end('drop')
      throw error
    }
  }

  if (Date.now() > deadline) {
    end('reuse')
    throw new PlugwireError('UNAVAILABLE', 'The pool had no free connection in time')
  }
  if (!ready.has(pool)) {
    await guard(setUp(client))
    ready.add(pool)
  }
  return { client, end, run: (...statements) => guard(batch(client, statements)) }
}

/** Reads before it creates, so that a role that may not create can use tables made for it. */
async function setUp(client: PoolClient): Promise<void> {
  const found = await batch(client, [[VERSION]]).catch((error) => {
    if (!isMissingTable(error)) throw error
  })
  const [version, table] = found?.[0]?.rows[0] ?? []
  if (version !== undefined) expectFormat(version)
  if (!table) await client.query(SET_UP)
}

const isMissingTable = (error: unknown): boolean => Object(error).code === UNDEFINED_TABLE
