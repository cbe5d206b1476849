import { sha256 } from '#crypto'
import { type HeadersInput, headerReader } from '../headers'
import { fail, type Result, succeed, type Trace } from './answer'
import { dispatch } from './dispatch'
import type { NoSchemas, ReceiverOptions, Schemas } from './options'
import { parseBody, readEvent } from './parse'
import { checkHeaders } from './precheck'
import { createKeyFinder } from './secret'
import { type PlainOptions, resolveSettings } from './settings'
import type { Answer, Delivery, Receiver, ReceiverRequest } from './types'
import { verifyBody } from './verify'

/**
 * Makes the function that verifies a sender's deliveries and runs each one's handler once.
 * Give it to an adapter, such as `expressMiddleware` or `fetchHandler`.
 *
 * @example
 * const receiver = createReceiver({
 *   sender: mushi,
 *   secret: process.env.MUSHI_PLUGIN_SECRET,
 *   on: { 'fix.applied': (e) => console.log(e.data.fix.prUrl) },
 * })
 */
export function createReceiver<
  Events,
  Envelope,
  Names extends string = never,
  S extends Schemas = NoSchemas,
  Context = unknown,
  Extras = unknown,
>(options: ReceiverOptions<Events, Envelope, Names, S, Context, Extras>): Receiver<Context> {
  const settings = resolveSettings(options as unknown as PlainOptions)
  const findKeys = createKeyFinder(settings)
  const { sender, now, maxBodyBytes } = settings

  const accept = async (request: ReceiverRequest, trace: Trace): Promise<Result> => {
    const header = headerReader(request.headers)
    const inspected = checkHeaders(settings, header)
    const { body, tenant } = await verifyBody(settings, findKeys, request, inspected)
    trace.tenant = tenant

    const parsed = parseBody(body, header)
    const reply = sender.handshake?.(parsed)
    if (reply) return { outcome: 'handshake', reply }

    const event = readEvent(sender, parsed, header)
    if (sender.dedupe) event.deliveryId = await sha256(`${inspected.timestamp ?? ''}.`, body)
    trace.event = event.event
    trace.deliveryId = event.deliveryId
    return dispatch(settings, { event, tenant }, request.context)
  }

  const receive = async (request: ReceiverRequest): Promise<Answer> => {
    const startedAt = now()
    const trace: Trace = {}
    try {
      return succeed(settings, await accept(request, trace), trace, startedAt)
    } catch (error) {
      return fail(settings, error, trace, startedAt)
    }
  }

  return Object.assign(receive, {
    maxBodyBytes,
    precheck(headers: HeadersInput): Answer | undefined {
      try {
        checkHeaders(settings, headerReader(headers))
        return undefined
      } catch (error) {
        return fail(settings, error, {}, now())
      }
    },
    async run(delivery: Delivery, context?: unknown): Promise<void> {
      await dispatch(settings, delivery, context)
    },
  })
}
