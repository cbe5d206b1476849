import { isReply } from '../reply'
import { isPending } from '../values'
import type { Result } from './answer'
import { claimDelivery } from './claim'
import { runHandler } from './handle'
import { validate } from './schema'
import type { Settings } from './settings'
import type { Delivery } from './types'

/** The name in `on` that an event goes to. */
export function handlerName({ sender, handlers }: Settings, name: string): string {
  if (handlers.get(name)) return name
  const broader = sender.broaderName?.(name)
  return broader && handlers.get(broader) ? broader : '*'
}

/** Takes a verified delivery through its schema, its claim and its handler. */
export async function dispatch(
  settings: Settings,
  delivery: Delivery,
  context: unknown,
): Promise<Result> {
  const { event: name, data } = delivery.event
  const { sender, handlers, validators } = settings
  const matched = handlerName(settings, name)
  const handler = handlers.get(matched)
  if (!handler) return { outcome: 'ignored' }

  // The handler's own name comes first, since that schema is the one that types it.
  const schema =
    validators.get(matched) ??
    validators.get(name) ??
    validators.get(sender.broaderName?.(name) ?? name)
  const checked = schema
    ? { ...delivery, event: { ...delivery.event, data: await validate(schema, data) } }
    : delivery

  const claiming = claimDelivery(settings, checked, context)
  const lease = isPending(claiming) ? await claiming : claiming
  if (lease === 'done') return { outcome: 'duplicate' }

  const returned = await runHandler(settings, handler, checked, context, lease)
  return { outcome: 'handled', reply: isReply(returned) ? returned : undefined }
}
