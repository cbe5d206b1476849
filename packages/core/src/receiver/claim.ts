import { sha256 } from '#crypto'
import { PlugwireError } from '../errors'
import type { Claim, DeliveryStore } from '../store'
import { attempt } from './attempt'
import type { Settings } from './settings'
import type { Delivery } from './types'

/** A claim that this process holds. Only `complete` can reject. */
export interface Lease {
  claim: Claim
  renew(): Promise<void>
  complete(): Promise<void>
  release(): Promise<void>
}

const MAX_KEY_LENGTH = 256

/** Takes the delivery for this process. Gives `'done'` for a repeat; throws if it is running. */
export async function claimDelivery(
  { name = '', store: source, log }: Settings,
  { event: { event }, tenant }: Delivery,
  deliveryId: string,
  context: unknown,
): Promise<Lease | 'done'> {
  // Stores keep these keys, so the layout must not change. JSON keeps the three parts apart
  // whatever they hold, and escapes what a database would refuse.
  let key = JSON.stringify([name, tenant, deliveryId])
  if (key.length > MAX_KEY_LENGTH) key = await sha256(key, '')

  let store: DeliveryStore
  const update = async (step: 'renew' | 'complete' | 'release', claim: Claim): Promise<void> => {
    try {
      await attempt('UNAVAILABLE', `The store's ${step}`, () => store[step](key, claim))
    } catch (error) {
      // Otherwise the handler's result stands: failing a finished delivery would repeat its work.
      if (step === 'complete' && claim.transactional) throw error
      const { code, message, cause } = error as PlugwireError
      log('error', message, { code, event, deliveryId, tenant, err: cause })
    }
  }

  const claim = await attempt(
    'UNAVAILABLE',
    "The store's claim",
    () => {
      store = typeof source === 'function' ? source(context) : source
      return store.claim(key, deliveryId)
    },
    // Nobody will use a claim that comes too late, and it would hold up the retry.
    (late) => typeof late === 'object' && update('release', late),
  )
  if (claim === 'done') return claim
  if (claim === 'running') throw new PlugwireError('IN_PROGRESS', 'The delivery is running')
  return {
    claim,
    renew: () => update('renew', claim),
    complete: () => update('complete', claim),
    release: () => update('release', claim),
  }
}
