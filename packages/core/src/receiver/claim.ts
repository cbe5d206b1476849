import { sha256 } from '#crypto'
import type { Delivery } from '../delivery'
import { PlugwireError } from '../errors'
import type { Claim, DeliveryStore } from '../store'
import { type Awaitable, isRecord } from '../values'
import { aboutOf } from './answer'
import { attempt } from './attempt'
import { keysOf } from './identify'
import type { Settings } from './settings'
import type { Origin } from './types'

const MAX_KEY_LENGTH = 256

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
  async take(id = ''): Promise<'done' | 'running' | undefined> {
    const { store, key } = this
    const found = await attempt<Claim | 'done' | 'running' | undefined>(
      'UNAVAILABLE',
      "The store's claim",
      () => (key ? store.claim(key, id) : store.begin?.()),
      // Nobody will use a claim that comes too late, and it would hold up the retry.
      (late) => this.update('release', late),
    )
    if (found === 'done' || found === 'running') return found
    if (isRecord(found)) this.claim = found
    else if (key) throw new PlugwireError('UNAVAILABLE', "The store's claim gave nothing")
    return undefined
  }

  /** Tells the store of a step. It rejects only for a transaction that could not be committed. */
  async update(
    step: 'renew' | 'complete' | 'release',
    claim: Claim | string | undefined = this.claim,
  ): Promise<void> {
    if (typeof claim !== 'object') return
    try {
      await attempt('UNAVAILABLE', `The store's ${step}`, () => this.store[step](this.key, claim))
    } catch (error) {
      // Otherwise the handler's result stands: failing a finished delivery would repeat its work.
      if (step === 'complete' && claim.transactional) throw error
      const { code, message, cause } = error as PlugwireError
      this.settings.log('error', message, { code, ...aboutOf(this.delivery), err: cause })
    }
  }
}

/** Takes the delivery for this process. Gives nothing for a repeat, and throws if it is running. */
export async function claimDelivery(
  settings: Settings,
  delivery: Delivery,
  { context, env }: Origin,
): Promise<Lease | undefined> {
  const source = settings.store
  const store =
    typeof source === 'function'
      ? await attempt('UNAVAILABLE', "The store's claim", () => source(context, { env }))
      : source
  const { key, formerKey } = keysOf(settings, delivery)

  // A store can only be asked by claiming. If that key is running, another copy may just be asking.
  if (formerKey) {
    const former = new Lease(settings, delivery, store, await shorten(formerKey))
    if ((await former.take(delivery.formerId)) === 'done') return undefined
    await former.update('release')
  }

  const lease = new Lease(settings, delivery, store, await shorten(key))
  const found = await lease.take(delivery.event.deliveryId)
  if (found === 'running') throw new PlugwireError('IN_PROGRESS', 'The delivery is running')
  return found ? undefined : lease
}

const shorten = (key: string): Awaitable<string> =>
  key.length > MAX_KEY_LENGTH ? sha256(key, '') : key
