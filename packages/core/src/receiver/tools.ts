import type { Delivery } from '../delivery'
import type { PlugwireError } from '../errors'
import { aboutOf } from './answer'
import type { HandlerTools, PlatformTools } from './options'
import type { Settings } from './settings'
import type { Origin } from './types'

/** One run of a handler. */
export interface Run {
  /** Set once it has run past `timeoutMs`. */
  timeout: PlugwireError | undefined
  /** Set once it has read its signal. A controller is slow to make, and most handlers never do. */
  controller: AbortController | undefined
}

/** Makes a handler's second argument. */
export function createTools(
  settings: Settings,
  delivery: Delivery,
  origin: Origin,
  run: Run,
): HandlerTools & PlatformTools {
  return {
    context: origin.context,
    env: origin.env,
    tenant: delivery.tenant,
    waitUntil(work) {
      const tracked = keepTrackOf(settings, delivery, work)
      origin.waitUntil?.(tracked)
    },
    get signal() {
      run.controller ??= new AbortController()
      if (run.timeout) run.controller.abort(run.timeout)
      return run.controller.signal
    },
  }
}

/** Logs the failure of work that outlives its handler. `close` waits for it, up to `timeoutMs`. */
function keepTrackOf(settings: Settings, delivery: Delivery, work: unknown): Promise<unknown> {
  const { activity, timeoutMs, log } = settings
  const logged = Promise.resolve(work).catch((err) => {
    log('error', 'The work given to waitUntil failed', { ...aboutOf(delivery), err })
  })
  activity.begin()
  new Promise((resolve) => {
    const timer = setTimeout(resolve, timeoutMs)
    logged.then(resolve).then(() => clearTimeout(timer))
  }).then(() => activity.end())
  return logged
}
