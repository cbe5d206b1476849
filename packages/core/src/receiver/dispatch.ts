import { isReply } from '../reply'
import { isPending } from '../values'
import type { Result } from './answer'
import { claimDelivery } from './claim'
import { runHandler } from './handle'
import { validate } from './schema'
import type { Settings } from './settings'
import type { Delivery } from './types'

/** Takes a verified delivery through its schema, its claim and its handler. */
export async function dispatch(
  settings: Settings,
  delivery: Delivery,
  context: unknown,
): Promise<Result> {
  const { event: name, deliveryId, data } = delivery.event
  const { sender, handlers, validators } = settings
  const broader = sender.broaderName?.(name) ?? name
  const matched = handlers.get(name) ? name : handlers.get(broader) ? broader : '*'
  const handler = handlers.get(matched)
  if (!handler) return { outcome: 'ignored' }

  // The handler's own name comes first, since that schema is the one that types it.
  const schema = validators.get(matched) ?? validators.get(name) ?? validators.get(broader)
  const checked = schema
    ? { ...delivery, event: { ...delivery.event, data: await validate(schema, data) } }
    : delivery

  const claiming = deliveryId ? claimDelivery(settings, checked, deliveryId, context) : undefined
  const lease = isPending(claiming) ? await claiming : claiming
  if (lease === 'done') return { outcome: 'duplicate' }

  const returned = await runHandler(settings, handler, checked, context, lease)
  return { outcome: 'handled', reply: isReply(returned) ? returned : undefined }
}
