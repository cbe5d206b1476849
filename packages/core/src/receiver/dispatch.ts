import type { Delivery } from '../delivery'
import { type Awaitable, andThen } from '../values'
import type { Result } from './answer'
import { claimDelivery } from './claim'
import { runHandler } from './handle'
import type { Route } from './routes'
import { type StandardSchema, validate } from './schema'
import type { Settings } from './settings'
import type { Origin } from './types'

/** Takes a verified delivery through its schema, its claim and its handler. */
export function dispatch(
  settings: Settings,
  { handler, schema }: Route,
  delivery: Delivery,
  origin: Origin,
): Awaitable<Result> {
  return andThen(schema ? applySchema(schema, delivery) : delivery, (checked) =>
    andThen(
      claimDelivery(settings, checked, origin),
      (lease): Awaitable<Result> =>
        lease ? runHandler(lease, handler, origin) : { outcome: 'duplicate' },
    ),
  )
}

async function applySchema(schema: StandardSchema, delivery: Delivery): Promise<Delivery> {
  const { event } = delivery
  return { ...delivery, event: { ...event, data: await validate(schema, event.data) } }
}
