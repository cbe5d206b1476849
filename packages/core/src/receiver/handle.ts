import { PlugwireError } from '../errors'
import type { Lease } from './claim'
import type { Handler, HandlerTools } from './options'
import type { Settings } from './settings'
import type { Delivery } from './types'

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
  // Made on first use: it is slow to create, and most handlers never ask for it.
  let controller: AbortController | undefined
  const control = (): AbortController => {
    controller ??= new AbortController()
    return controller
  }
  const tools: HandlerTools = {
    context,
    tenant,
    get signal() {
      return control().signal
    },
  }
  Object.assign(tools, lease?.claim.extras)

  return new Promise((resolve, reject) => {
    let timeout: PlugwireError | undefined
    const renewal = lease && setInterval(lease.renew, Math.min(lease.claim.leaseMs / 3, timeoutMs))
    const stopTimers = (): void => {
      clearInterval(renewal)
      clearTimeout(timer)
      const durationMs = now() - startedAt
      if (durationMs > (sender.deadlineMs ?? durationMs)) warnSlow({ ...about, durationMs })
    }
    const timer = setTimeout(() => {
      stopTimers()
      timeout = new PlugwireError('HANDLER_ERROR', `The handler ran past timeoutMs (${timeoutMs})`)
      control().abort(timeout)
      reject(timeout)
    }, timeoutMs)

    const settle = async (): Promise<unknown> => {
      let result: unknown
      try {
        result = await handler(event, tools)
      } catch (cause) {
        stopTimers()
        await lease?.release()
        throw new PlugwireError('HANDLER_ERROR', 'The handler threw', { cause })
      }
      stopTimers()
      await lease?.complete()
      return result
    }
    settle().then(resolve, (error: PlugwireError) => {
      // After a time-out the request has been answered, so this is the only trace of the failure.
      if (timeout && error.cause !== timeout) {
        log('error', error.message, { code: error.code, ...about, err: error.cause })
      }
      reject(error)
    })
  })
}
