import type { DeliveryStore } from '@plugwire/core'
import type { Pool } from 'pg'
import { expectArgument, resolveTimes, type StoreOptions } from '../shared/options'
import { surviveErrors } from '../shared/outage'
import { leaseStore } from './lease-store'
import type { Transaction } from './transaction'
import { transactionalStore } from './transactional-store'

export type { Transaction }

/** The options of {@link postgresStore}. */
export interface PostgresStoreOptions extends StoreOptions {
  /** From `pg`. You end it. */
  pool: Pool
  /** Gives handlers `tx`, whose writes commit together with the record of the delivery. */
  transactional?: boolean | undefined
}

/**
 * Remembers deliveries in Postgres, and makes each handler's writes through `tx` happen once.
 *
 * @example
 * createReceiver({
 *   store: postgresStore({ pool, transactional: true }),
 *   on: { paid: (e, { tx }) => tx.query('INSERT INTO payments VALUES ($1)', [e.data.id]) },
 *   …
 * })
 */
export function postgresStore(
  options: PostgresStoreOptions & { transactional: true },
): DeliveryStore<{ tx: Transaction }>
/** Remembers deliveries in Postgres, for every process that shares it. */
export function postgresStore(options: PostgresStoreOptions): DeliveryStore
export function postgresStore(options: PostgresStoreOptions): DeliveryStore {
  const pool = options?.pool
  // A single client has `connect` too, but can't hold two transactions or outlive an outage.
  expectArgument(
    typeof pool?.connect === 'function' && 'totalCount' in pool,
    'postgresStore takes { pool }, a Pool from pg',
  )
  const times = resolveTimes(options)
  surviveErrors(pool)
  return options.transactional ? transactionalStore(pool, times) : leaseStore(pool, times)
}
