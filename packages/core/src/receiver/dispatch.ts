import type { Delivery } from '../delivery'
import type { Result } from './answer'
import { claimDelivery } from './claim'
import { runHandler } from './handle'
import type { Route } from './routes'
import { validate } from './schema'
import type { Settings } from './settings'
import type { Origin } from './types'

/** Takes a verified delivery through its schema, its claim and its handler. */
export async function dispatch(
  settings: Settings,
  { handler, schema }: Route,
  delivery: Delivery,
  origin: Origin,
): Promise<Result> {
  const { event } = delivery
  const checked = schema
    ? { ...delivery, event: { ...event, data: await validate(schema, event.data) } }
    : delivery

  const lease = await claimDelivery(settings, checked, origin)
  if (!lease) return { outcome: 'duplicate' }

  const { reply, returned } = await runHandler(settings, handler, checked, origin, lease)
  return { outcome: 'handled', reply, returned }
}
