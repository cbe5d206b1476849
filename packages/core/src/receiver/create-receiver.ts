import { sha256 } from '#crypto'
import { PlugwireError } from '../errors'
import { type HeadersInput, headerReader } from '../headers'
import { checkTime, type Inspected } from '../signature/inspect'
import { matchesAny } from '../signature/verify'
import { isPending } from '../values'
import { fail, type Result, succeed, type Trace } from './answer'
import { dispatch } from './dispatch'
import { enqueue, runQueued } from './enqueue'
import type { NoSchemas, ReceiverOptions, Schemas } from './options'
import { parseBody, readEvent } from './parse'
import { checkHeaders } from './precheck'
import { createKeyFinder } from './secret'
import { type PlainOptions, resolveSettings } from './settings'
import type { Answer, Delivery, Receiver, ReceiverRequest } from './types'
import { answerUnsigned, MAX_UNSIGNED_BYTES } from './unsigned'
import { checkBody, mismatch } from './verify'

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
  const { sender, now, maxBodyBytes, dedupe = sender.dedupe } = settings

  // What `precheck` found, so that the call that follows it need not read the headers again.
  const prechecked = new WeakMap<HeadersInput, Inspected | undefined>()

  // Steps that can finish at once are awaited only if they don't: on Node, that is most of them.
  const receive = async (request: ReceiverRequest): Promise<Answer> => {
    const startedAt = settings.onOutcome ? now() : 0
    const trace: Trace = {}
    const end = (result: Result): Answer => succeed(settings, result, trace, startedAt)
    try {
      const { headers, context } = request
      const header = headerReader(headers)
      const inspected = prechecked.get(headers) ?? checkHeaders(settings, header)
      prechecked.delete(headers)
      if (!inspected) {
        return end({ outcome: 'handshake', reply: answerUnsigned(sender, request.rawBody, header) })
      }

      const body = checkBody(request, maxBodyBytes)
      const finding = findKeys(headers, context)
      const { keys, tenant } = isPending(finding) ? await finding : finding
      const matching = matchesAny(sender, keys, inspected, body)
      if (!(isPending(matching) ? await matching : matching)) throw mismatch(request)
      trace.tenant = tenant

      const parsed = parseBody(sender, body, header)
      const untimely =
        sender.readTimestamp && checkTime(sender, sender.readTimestamp(parsed), settings)
      if (untimely) throw new PlugwireError('BAD_SIGNATURE', untimely)
      const reply = sender.handshake?.(parsed)
      if (reply) return end({ outcome: 'handshake', reply })

      const event = readEvent(sender, parsed, header)
      // The time is in the digest even where it is not signed, to keep equal events apart.
      if (dedupe)
        event.deliveryId = await sha256(inspected.prefix || `${inspected.timestamp ?? ''}.`, body)
      trace.event = event.event
      trace.deliveryId = event.deliveryId

      const next = settings.queue && !sender.needsReply?.(event) ? enqueue : dispatch
      const result = await next(settings, { event, tenant }, context)
      result.reply ??= sender.acknowledge?.(event)
      return end(result)
    } catch (error) {
      return fail(settings, error, trace, startedAt)
    }
  }

  return Object.assign(receive, {
    maxBodyBytes,
    bodyLimit: (headers: HeadersInput): number =>
      sender.unsignedHandshake && prechecked.has(headers) && !prechecked.get(headers)
        ? MAX_UNSIGNED_BYTES
        : maxBodyBytes,
    precheck(headers: HeadersInput): Answer | undefined {
      try {
        const inspected = checkHeaders(settings, headerReader(headers))
        prechecked.set(Object(headers), inspected)
        return undefined
      } catch (error) {
        return fail(settings, error, {}, now())
      }
    },
    run: (delivery: Delivery, context?: unknown): Promise<void> =>
      runQueued(settings, delivery, context),
  })
}
