import { sha256 } from '#crypto'
import { PlugwireError } from '../errors'
import type { Claim, DeliveryStore } from '../store'
import { type Awaitable, andThen } from '../values'
import { attempt } from './attempt'
import type { Settings } from './settings'
import type { Delivery } from './types'

type Step = 'renew' | 'complete' | 'release'

/** A claim that this process holds. Only `complete` can reject. */
export interface Lease {
  claim: Claim
  update(step: Step): Promise<void>
}

const MAX_KEY_LENGTH = 256

/**
 * Stores and queues keep keys made of this, so the layout must not change. JSON keeps the three
 * parts apart whatever they hold, and escapes what a database would refuse.
 */
export const scopedId = ({ name }: Settings, { tenant, event }: Delivery): string =>
  JSON.stringify([name ?? '', tenant, event.deliveryId])

/** A lease, `'done'` for a repeat, or nothing for a delivery that has no id. */
type Claimed = Lease | 'done' | undefined

/** Takes the delivery for this process. Throws if it is running. */
export function claimDelivery(
  settings: Settings,
  delivery: Delivery,
  context: unknown,
): Awaitable<Claimed> {
  const key = delivery.event.deliveryId ? scopedId(settings, delivery) : ''
  return andThen(key.length > MAX_KEY_LENGTH ? sha256(key, '') : key, (short) =>
    claimKey(settings, delivery, short, context),
  )
}

function claimKey(
  { store: source, log }: Settings,
  { event: { event, deliveryId = '' }, tenant }: Delivery,
  key: string,
  context: unknown,
): Awaitable<Claimed> {
  let store: DeliveryStore
  const update = async (step: Step, claim: Claim): Promise<void> => {
    try {
      const updating = attempt('UNAVAILABLE', `The store's ${step}`, () => store[step](key, claim))
      if (updating) await updating
    } catch (error) {
      // Otherwise the handler's result stands: failing a finished delivery would repeat its work.
      if (step === 'complete' && claim.transactional) throw error
      const { code, message, cause } = error as PlugwireError
      log('error', message, { code, event, deliveryId, tenant, err: cause })
    }
  }

  const claiming = attempt<Claim | 'done' | 'running' | undefined>(
    'UNAVAILABLE',
    "The store's claim",
    () => {
      store = typeof source === 'function' ? source(context) : source
      return key ? store.claim(key, deliveryId) : store.begin?.()
    },
    // Nobody will use a claim that comes too late, and it would hold up the retry.
    (late) => typeof late === 'object' && update('release', late),
  )
  return andThen(claiming, (claim): Claimed => {
    if (claim === 'running') throw new PlugwireError('IN_PROGRESS', 'The delivery is running')
    if (claim === 'done' || !(claim || key)) return claim
    if (!claim) throw new PlugwireError('UNAVAILABLE', "The store's claim gave nothing")
    return { claim, update: (step) => update(step, claim) }
  })
}
