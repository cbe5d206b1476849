import type { Awaitable } from './values'

/** The right to handle one delivery, until the lease ends. */
export interface Claim<Extras = unknown> {
  /** Tells this claim from an earlier or later one on the same key. */
  readonly owner: string
  /** How long the claim lasts unless renewed. The receiver renews it every third of this. */
  readonly leaseMs: number
  /** Added to the handler's second argument. */
  readonly extras?: Extras
  /** Set if `complete` commits the handler's writes, so that its failure must cause a retry. */
  readonly transactional?: boolean
}

/** Records who has which delivery. The receiver waits 4 s at most for each call. */
export interface DeliveryStore<Extras = unknown> {
  /**
   * Takes the key in one atomic step, unless it is done or under a live lease. The key is the id
   * scoped by receiver name and tenant, in at most 256 characters.
   */
  claim(key: string, deliveryId: string): Awaitable<Claim<Extras> | 'done' | 'running'>
  /**
   * Stands in for `claim` when a delivery has no id, so that its handler still gets the extras.
   * The key in the calls that follow is empty.
   */
  begin?(): Awaitable<Claim<Extras>>
  /** Starts the lease afresh, if the claim still owns the key. */
  renew(key: string, claim: Claim<Extras>): Awaitable<void>
  /** Marks the key done, whoever owns it now: the work has happened. */
  complete(key: string, claim: Claim<Extras>): Awaitable<void>
  /** Frees the key for a retry, if the claim still owns it. */
  release(key: string, claim: Claim<Extras>): Awaitable<void>
}
