import type { DeliveryStore } from '@plugwire/core'
import { expectArgument, type StoreOptions } from '../shared/options'
import { type Row, sqlStore, type Transact } from './store'

/** The part of a D1 binding that the store uses. */
export interface D1Binding {
  prepare(sql: string): { bind(...values: unknown[]): unknown }
  batch(statements: unknown[]): Promise<{ results?: unknown[] }[]>
}

/** The options of {@link d1Store}. */
export interface D1StoreOptions extends StoreOptions {
  db: D1Binding
}

/**
 * Remembers deliveries in Cloudflare D1. It is cheap to make one for each request.
 *
 * @example createReceiver({ name: 'billing', store: (c) => d1Store({ db: c.env.DB }), … })
 */
export function d1Store(options: D1StoreOptions): DeliveryStore {
  const db = options?.db
  expectArgument(typeof db?.batch === 'function', 'd1Store takes { db }, a D1 binding')
  const transact: Transact = async (...statements) => {
    const bound = statements.map(([sql, ...values]) => db.prepare(sql).bind(...values))
    return ((await db.batch(bound)).at(-1)?.results ?? []) as Row[]
  }
  return sqlStore(db, transact, options)
}
