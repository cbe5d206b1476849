import { PlugwireError } from '../errors'
import type { Lease } from './claim'
import type { Handler, HandlerTools } from './options'
import type { Settings } from './settings'
import type { Delivery } from './types'

const controllers = /* @__PURE__ */ new WeakMap<object, AbortController>()

/** Made on first use: it is slow to make, and most handlers never ask for it. */
function controllerOf(tools: object): AbortController {
  const controller = controllers.get(tools) ?? new AbortController()
  controllers.set(tools, controller)
  return controller
}

// One getter for all, since V8 gives an object with a getter of its own a slow layout.
const SIGNAL: PropertyDescriptor = {
  enumerable: true,
  get(this: object): AbortSignal {
    return controllerOf(this).signal
  },
}

/**
 * Runs a handler under its lease, and gives what it returned.
 *
 * A time-out ends the wait but cannot end the handler. So the claim is only left to run out: a
 * retry does not start beside a handler that is about to finish, and a late success still counts.
 */
export function runHandler(
  { sender, timeoutMs, now, log, warnSlow }: Settings,
  handler: Handler,
  { event, tenant }: Delivery,
  context: unknown,
  lease: Lease | undefined,
): Promise<unknown> {
  const startedAt = now()
  const about = { event: event.event, deliveryId: event.deliveryId, tenant }
  const tools = Object.defineProperty({ context, tenant }, 'signal', SIGNAL) as HandlerTools
  Object.assign(tools, lease?.claim.extras)

  return new Promise((resolve, reject) => {
    let timeout: PlugwireError | undefined
    let timer: ReturnType<typeof setTimeout> | undefined
    let isRunning = true
    const stopTimer = (): void => {
      isRunning = false
      clearTimeout(timer)
      const durationMs = now() - startedAt
      if (durationMs > (sender.deadlineMs ?? durationMs)) warnSlow({ ...about, durationMs })
    }
    // One timer serves for both the renewals and the time-out.
    const wait = (leftMs: number): void => {
      const stepMs = Math.min(lease ? lease.claim.leaseMs / 3 : leftMs, leftMs)
      timer = setTimeout(onTimer, stepMs, leftMs - stepMs)
    }
    const onTimer = (leftMs: number): void => {
      if (leftMs) {
        lease?.update('renew')
        wait(leftMs)
        return
      }
      stopTimer()
      timeout = new PlugwireError('HANDLER_ERROR', `The handler ran past timeoutMs (${timeoutMs})`)
      controllerOf(tools).abort(timeout)
      reject(timeout)
    }

    const settle = async (): Promise<unknown> => {
      let result: unknown
      try {
        result = await handler(event, tools)
      } catch (cause) {
        stopTimer()
        await lease?.update('release')
        throw new PlugwireError('HANDLER_ERROR', 'The handler threw', { cause })
      }
      stopTimer()
      await lease?.update('complete')
      return result
    }
    settle().then(resolve, (error: PlugwireError) => {
      // After a time-out the request has been answered, so this is the only trace of the failure.
      if (timeout && error.cause !== timeout) {
        log('error', error.message, { code: error.code, ...about, err: error.cause })
      }
      reject(error)
    })
    // A handler that waited for nothing is done a microtask later, and needs no timer.
    Promise.resolve().then(() => isRunning && wait(timeoutMs))
  })
}
