import { PlugwireError } from '../errors'
import { asReply } from '../reply'
import { isPending, isResponse, kindOf } from '../values'
import { aboutOf, type Result } from './answer'
import type { Lease } from './lease'
import type { Handler } from './options'
import { Tools } from './tools'
import type { Origin } from './types'
import { Watch } from './watch'

/**
 * Runs a handler under its lease.
 *
 * A time-out ends the wait but cannot end the handler. So the claim is only left to run out, and a
 * retry does not start beside a handler that is about to finish. A late success still counts,
 * unless the handler has read its signal: it may then have returned only because it was told to.
 */
export function runHandler(lease: Lease, handler: Handler, origin: Origin): Promise<Result> {
  return new Promise((resolve, reject) => {
    const watch = new Watch(lease, reject)
    runToEnd(lease, handler, origin, watch).then(resolve, (error: PlugwireError) => {
      const { code, message, cause: err } = error
      // After a time-out the request has been answered, so this is the only trace of the failure.
      if (watch.timeout && err !== watch.timeout) {
        lease.settings.log('error', message, { code, ...aboutOf(lease.delivery), err })
      }
      reject(error)
    })
    // A turn later, since a timer is costly and a handler that waited for nothing is over by then.
    Promise.resolve().then(() => watch.start())
  })
}

async function runToEnd(
  lease: Lease,
  handler: Handler,
  origin: Origin,
  watch: Watch,
): Promise<Result> {
  let result: Result
  try {
    const returned = await handler(lease.delivery.event, new Tools(lease, origin, watch))
    if (watch.timeout && watch.hasGivenSignal) throw watch.timeout
    expectFinished(returned)
    result = { outcome: 'handled', reply: asReply(returned), returned }
  } catch (cause) {
    watch.stop()
    await lease.update('release')
    throw new PlugwireError('HANDLER_ERROR', 'The handler threw', { cause })
  }
  watch.stop()
  const completed = lease.update('complete')
  if (isPending(completed)) await completed
  if (watch.timeout) {
    const about = aboutOf(lease.delivery)
    lease.settings.log('warn', 'The handler that timed out has now succeeded', about)
  }
  return result
}

/** Throws if a handler's result shows that its work was not done. */
function expectFinished(returned: unknown): void {
  if (!returned) return
  // A list is what `Promise.all` gives.
  const failed = [returned].flat().find((one): one is Response => isResponse(one) && !one.ok)
  if (failed) throw new Error(`It returned a Response with status ${failed.status}`)
  if (kindOf(returned).endsWith('Generator')) throw new Error('It returned a generator, unrun')
}
