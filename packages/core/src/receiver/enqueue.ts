import { sha256 } from '#crypto'
import { expectArgument, type PlugwireError } from '../errors'
import type { QueuedDelivery } from '../queue'
import { isText } from '../values'
import type { Result } from './answer'
import { attempt } from './attempt'
import { scopedId } from './claim'
import { dispatch, handlerName } from './dispatch'
import type { Settings } from './settings'
import type { Delivery } from './types'

/**
 * Puts a verified delivery in the queue. Its schema is left to the worker, where a delivery that
 * fails it is kept for longer than a sender would retry.
 */
export async function enqueue(
  settings: Settings,
  delivery: Delivery,
  context: unknown,
): Promise<Result> {
  const { queue, handlers, name: receiver = '' } = settings
  const { event, tenant } = delivery
  const hasHandler = Boolean(handlers.get(handlerName(settings, event.event)))
  // With no handlers at all, they are in the worker's program, and any event may have one.
  if (handlers.size && !hasHandler) return { outcome: 'ignored' }
  const key = event.deliveryId && (await sha256(scopedId(settings, delivery), ''))
  await attempt('UNAVAILABLE', 'The queue', () => {
    const target = typeof queue === 'function' ? queue(context) : queue
    expectArgument(target, 'The queue function gave no queue')
    return target.send({ format: 1, receiver, key, hasHandler, tenant, event })
  })
  return { outcome: 'queued' }
}

/** Handles a delivery that comes back from a queue. It logs a failure, and rejects with it. */
export async function runQueued(
  settings: Settings,
  delivery: Delivery,
  context: unknown,
): Promise<void> {
  const { name, log } = settings
  const {
    format = 1,
    receiver = name,
    hasHandler,
    event,
    tenant,
  } = Object(delivery) as QueuedDelivery
  try {
    expectArgument(format === 1, 'The delivery was queued by a later Plugwire. Upgrade this worker')
    expectArgument(isText(event?.event), 'run takes the value that the receiver queued')
    // Another endpoint's delivery would find the wrong handlers here, or none, and be lost.
    expectArgument(
      !name || receiver === name,
      'Another receiver queued the delivery. Give each name its own queue',
    )
    const { outcome } = await dispatch(settings, delivery, context)
    // As in a rolling deploy, where a later attempt will find a newer worker.
    expectArgument(
      outcome !== 'ignored' || !hasHandler,
      'The receiver that queued this event has a handler for it, and this one has none',
    )
  } catch (error) {
    const { code, message, cause: err } = error as PlugwireError
    const about = { code, event: event?.event, deliveryId: event?.deliveryId, tenant, err }
    if (code !== 'IN_PROGRESS') log('error', `${code}: ${message}`, about)
    throw error
  }
}
