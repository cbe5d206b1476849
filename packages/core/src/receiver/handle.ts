import type { Delivery } from '../delivery'
import { PlugwireError } from '../errors'
import { asReply, type Reply } from '../reply'
import { isResponse, kindOf } from '../values'
import { aboutOf } from './answer'
import type { Lease } from './claim'
import type { Handler } from './options'
import type { Settings } from './settings'
import { createTools, type Run } from './tools'
import type { Origin } from './types'

/** What a handler that succeeded gave. */
export interface Handled {
  reply: Reply | undefined
  returned: unknown
}

/**
 * Runs a handler under its lease.
 *
 * A time-out ends the wait but cannot end the handler. So the claim is only left to run out, and a
 * retry does not start beside a handler that is about to finish. A late success still counts,
 * unless the handler has read its signal: it may then have returned only because it was told to.
 */
export function runHandler(
  settings: Settings,
  handler: Handler,
  delivery: Delivery,
  origin: Origin,
  lease: Lease,
): Promise<Handled> {
  const { sender, timeoutMs, clock } = settings
  const run: Run = { timeout: undefined, controller: undefined }
  const startedAt = clock()
  let timer: ReturnType<typeof setTimeout> | undefined

  function stopTimer(): void {
    clearTimeout(timer)
    const durationMs = clock() - startedAt
    if (durationMs > (sender.deadlineMs ?? durationMs)) {
      settings.warnSlow({ ...aboutOf(delivery), durationMs })
    }
  }

  async function settle(): Promise<Handled> {
    let handled: Handled
    try {
      const tools = createTools(settings, delivery, origin, run)
      const returned = await handler(delivery.event, Object.assign(tools, lease.claim?.extras))
      if (run.timeout && run.controller) throw run.timeout
      expectFinished(returned)
      handled = { reply: asReply(returned), returned }
    } catch (cause) {
      stopTimer()
      await lease.update('release')
      throw new PlugwireError('HANDLER_ERROR', 'The handler threw', { cause })
    }
    stopTimer()
    await lease.update('complete')
    return handled
  }

  return new Promise((resolve, reject) => {
    // One timer serves for both the renewals and the time-out.
    function wait(leftMs: number): void {
      const stepMs = Math.min((lease.claim?.leaseMs ?? 0) / 3 || leftMs, leftMs)
      timer = setTimeout(onTimer, stepMs, leftMs - stepMs)
    }
    function onTimer(leftMs: number): void {
      if (leftMs) {
        lease.update('renew')
        wait(leftMs)
        return
      }
      stopTimer()
      const message = `The handler ran past timeoutMs (${timeoutMs})`
      run.timeout = new PlugwireError('HANDLER_ERROR', message)
      run.controller?.abort(run.timeout)
      reject(run.timeout)
    }

    wait(timeoutMs)
    settle().then(resolve, (error: PlugwireError) => {
      const { code, message, cause: err } = error
      // After a time-out the request has been answered, so this is the only trace of the failure.
      if (run.timeout && err !== run.timeout) {
        settings.log('error', message, { code, ...aboutOf(delivery), err })
      }
      reject(error)
    })
  })
}

/** Throws if a handler's result shows that its work was not done. */
function expectFinished(returned: unknown): void {
  if (!returned) return
  if (isResponse(returned) && !returned.ok) {
    throw new Error(`It returned a Response with status ${returned.status}`)
  }
  if (kindOf(returned).endsWith('Generator')) throw new Error('It returned a generator, unrun')
}
