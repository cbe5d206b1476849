import type { Delivery } from '../delivery'
import type { Awaitable } from '../values'
import { aboutOf, type Result } from './answer'
import { dispatch } from './dispatch'
import { enqueue } from './enqueue'
import { findRoute } from './routes'
import type { Settings } from './settings'
import type { Origin } from './types'

/** Runs, queues or ignores one event. */
export function deliver(settings: Settings, delivery: Delivery, origin: Origin): Awaitable<Result> {
  const { sender, routes, queue } = settings
  const { event } = delivery
  settings.noticeEvent(event.event)
  const route = findRoute(sender, routes, event.event)
  if (route && (!queue || sender.needsReply?.(event))) {
    return dispatch(settings, route, delivery, origin)
  }
  // With no handlers at all, they are in the worker's program, and any event may have one.
  if (queue && (route || !routes.handlers.size)) {
    return enqueue(settings, delivery, origin, Boolean(route))
  }
  return { outcome: 'ignored' }
}

/** Gives a result that has no reply the sender's own, and warns if the event needed a real one. */
export function acknowledge(settings: Settings, delivery: Delivery, result: Result): void {
  if (result.reply) return
  const { sender } = settings
  result.reply = sender.acknowledge?.(delivery.event)
  // The sender's own will do, unless the handler seems to have meant to answer.
  const isMissing =
    (!result.reply || result.returned !== undefined) && result.outcome !== 'duplicate'
  if (isMissing && sender.needsReply?.(delivery.event)) settings.warnNoReply(aboutOf(delivery))
}
