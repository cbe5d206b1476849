import { expectArgument } from '../errors'
import { aboutOf } from './answer'
import type { Lease } from './lease'
import type { HandlerTools, PlatformTools } from './options'
import type { Origin } from './types'
import type { Watch } from './watch'

/** A handler's second argument. */
export class Tools implements HandlerTools, PlatformTools {
  readonly context: unknown
  readonly env: unknown
  readonly tenant: string | undefined
  readonly waitUntil: PlatformTools['waitUntil']
  readonly #watch: Watch
  declare readonly signal: AbortSignal

  // The getter is each object's own, so that a spread copies it. It is one function for all, since
  // V8 gives an object with a new getter a slow layout.
  static readonly #SIGNAL: PropertyDescriptor = {
    enumerable: true,
    get(this: Tools): AbortSignal {
      return this.#watch.signal
    },
  }

  constructor(lease: Lease, origin: Origin, watch: Watch) {
    this.context = origin.context
    this.env = origin.env
    this.tenant = lease.delivery.tenant
    // V8 takes a function that is assigned straight to a field for a long-lived one, and would keep
    // the whole request until its next full collection.
    const waitUntil = (work: unknown): void => {
      expectArgument(typeof work !== 'function', 'waitUntil takes a promise. Call the function')
      const tracked = keepTrackOf(lease, work)
      origin.waitUntil?.(tracked)
    }
    this.waitUntil = waitUntil
    this.#watch = watch
    Object.defineProperty(this, 'signal', Tools.#SIGNAL)
    if (lease.claim?.extras) Object.assign(this, lease.claim.extras)
  }
}

/** Logs the failure of work that outlives its handler. `close` waits for it, up to `timeoutMs`. */
function keepTrackOf({ settings, delivery }: Lease, work: unknown): Promise<unknown> {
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
