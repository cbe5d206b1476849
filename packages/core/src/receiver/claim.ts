import { sha256 } from '#crypto'
import { attempt } from '../attempt'
import type { Delivery } from '../delivery'
import { PlugwireError } from '../errors'
import type { DeliveryStore } from '../store'
import { type Awaitable, andThen } from '../values'
import { keysOf } from './identify'
import { Lease } from './lease'
import type { Settings } from './settings'
import type { Origin } from './types'

const MAX_KEY_LENGTH = 256

/** Takes the delivery for this process. Gives nothing for a repeat, and throws if it is running. */
export function claimDelivery(
  settings: Settings,
  delivery: Delivery,
  origin: Origin,
): Awaitable<Lease | undefined> {
  const { store } = settings
  const { key, formerKey } = keysOf(settings, delivery)
  // The usual case needs none of the steps that may have to wait.
  const isPlain = typeof store !== 'function' && !formerKey && key.length <= MAX_KEY_LENGTH
  if (isPlain) return take(new Lease(settings, delivery, store, key))

  return findStore(settings, origin).then(async (found) => {
    const leaseOn = async (text: string): Promise<Lease> =>
      new Lease(
        settings,
        delivery,
        found,
        text.length > MAX_KEY_LENGTH ? await sha256(text, '') : text,
      )
    // A store can only be asked by claiming. If that key is running, another copy may be asking.
    if (formerKey) {
      const former = await leaseOn(formerKey)
      if ((await former.take(delivery.formerId)) === 'done') return undefined
      await former.update('release')
    }
    return take(await leaseOn(key))
  })
}

async function findStore({ store }: Settings, { context, env }: Origin): Promise<DeliveryStore> {
  if (typeof store !== 'function') return store
  return attempt('UNAVAILABLE', "The store's claim", () => store(context, { env }))
}

const take = (lease: Lease): Awaitable<Lease | undefined> =>
  andThen(lease.take(lease.delivery.event.deliveryId), (found) => {
    if (found === 'running') throw new PlugwireError('IN_PROGRESS', 'The delivery is running')
    return found ? undefined : lease
  })
