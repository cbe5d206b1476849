import { attempt } from '../attempt'
import type { Delivery } from '../delivery'
import { PlugwireError } from '../errors'
import type { Claim, DeliveryStore } from '../store'
import { type Awaitable, andThen, isPending, isRecord } from '../values'
import { aboutOf } from './answer'
import type { Settings } from './settings'

const STEPS = {
  renew: "The store's renew",
  complete: "The store's complete",
  release: "The store's release",
}

/** One key in one store, and the claim on it once `take` has succeeded. */
export class Lease {
  claim: Claim | undefined

  constructor(
    readonly settings: Settings,
    readonly delivery: Delivery,
    readonly store: DeliveryStore,
    readonly key: string,
  ) {}

  /** Claims the key. With no key, it only begins the store's transaction, if that has one. */
  take(id = ''): Awaitable<'done' | 'running' | undefined> {
    const { store, key } = this
    const asked = attempt<Claim | 'done' | 'running' | undefined>(
      'UNAVAILABLE',
      "The store's claim",
      () => (key ? store.claim(key, id) : store.begin?.()),
      // Nobody will use a claim that comes too late, and it would hold up the retry.
      (late) => this.update('release', late),
    )
    return andThen(asked, (found) => {
      if (found === 'done' || found === 'running') return found
      if (isRecord(found)) this.claim = found as Claim
      else if (key) throw new PlugwireError('UNAVAILABLE', "The store's claim gave nothing")
      return undefined
    })
  }

  /** Tells the store of a step. It fails only for a transaction that could not be committed. */
  update(step: keyof typeof STEPS, claim: Claim | string | undefined = this.claim): unknown {
    if (typeof claim !== 'object' || !claim) return undefined
    const onFailure = (error: unknown): void => {
      // Otherwise the handler's result stands: failing a finished delivery would repeat its work.
      if (step === 'complete' && claim.transactional) throw error
      const { code, message, cause } = error as PlugwireError
      this.settings.log('error', message, { code, ...aboutOf(this.delivery), err: cause })
    }
    try {
      const told = attempt('UNAVAILABLE', STEPS[step], () => this.store[step](this.key, claim))
      return isPending(told) && told.then(undefined, onFailure)
    } catch (error) {
      return onFailure(error)
    }
  }
}
