import { isReply } from '../reply'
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
  const handler = settings.handlers.get(name) ?? settings.handlers.get('*')
  if (!handler) return { outcome: 'ignored' }

  const schema = settings.validators.get(name)
  const checked = schema
    ? { ...delivery, event: { ...delivery.event, data: await validate(schema, data) } }
    : delivery

  const lease = deliveryId ? await claimDelivery(settings, checked, deliveryId, context) : undefined
  if (lease === 'done') return { outcome: 'duplicate' }

  const returned = await runHandler(settings, handler, checked, context, lease)
  return { outcome: 'handled', reply: isReply(returned) ? returned : undefined }
}
