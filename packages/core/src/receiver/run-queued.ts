import type { Delivery } from '../delivery'
import { type AnswerCode, expectArgument } from '../errors'
import type { QueuedDelivery } from '../queue'
import type { Span } from '../tracer'
import { fieldsOf, isText } from '../values'
import { expectOpen } from './admit'
import { aboutOf, asFailure, logFailure } from './answer'
import { dispatch } from './dispatch'
import { findRoute } from './routes'
import type { Settings } from './settings'
import { endSpan } from './span'
import type { Origin } from './types'

/** Handles a delivery that comes back from a queue. It logs a failure, and rejects with it. */
export async function runQueued(
  settings: Settings,
  delivery: Delivery,
  origin: Origin,
  span: Span | undefined,
): Promise<void> {
  const { name, activity } = settings
  const queued: Partial<QueuedDelivery> = fieldsOf(delivery)
  const { format = 1, receiver = name, hasHandler, event } = queued
  activity.begin()
  try {
    expectOpen(settings)
    expectArgument(format === 1, 'The delivery was queued by a later Plugwire. Upgrade this worker')
    expectArgument(isText(event?.event), 'run takes the value that the receiver queued')
    // Another endpoint's delivery would find the wrong handlers here, or none, and be lost.
    expectArgument(
      !name || receiver === name,
      'Another receiver queued the delivery. Give each name its own queue',
    )
    settings.noticeEvent(event.event)
    const route = findRoute(settings.sender, settings.routes, event.event)
    // As in a rolling deploy, where a later attempt will find a newer worker.
    expectArgument(
      route || !hasHandler,
      'The receiver that queued this event has a handler for it, and this one has none',
    )
    const outcome = route ? (await dispatch(settings, route, delivery, origin)).outcome : 'ignored'
    if (span) endSpan(settings, span, { ...aboutOf(queued), outcome })
  } catch (thrown) {
    const error = asFailure(thrown)
    logFailure(settings, error, aboutOf(queued))
    const code = error.code as AnswerCode
    if (span) endSpan(settings, span, { ...aboutOf(queued), outcome: 'failed', code })
    throw error
  } finally {
    activity.end()
  }
}
