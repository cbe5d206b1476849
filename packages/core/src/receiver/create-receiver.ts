import type { Delivery } from '../delivery'
import { type HeadersInput, headerReader } from '../headers'
import { inspectHeaders } from '../signature/inspect'
import { Admitted } from './admit'
import { fail } from './answer'
import { MAX_UNSIGNED_BYTES, takesUnsigned } from './handshake'
import type { NoSchemas, ReceiverOptions, Schemas } from './options'
import { receive } from './receive'
import { runQueued } from './run-queued'
import { type PlainOptions, resolveSettings, type Settings } from './settings'
import { inSpan } from './span'
import {
  ADMIT,
  type Admission,
  type Answer,
  type ClosableReceiver,
  DESCRIPTION,
  type Platform,
  type ReceiverRequest,
} from './types'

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
  Env = unknown,
  Strict extends boolean = false,
>(
  options: ReceiverOptions<Events, Envelope, Names, S, Context, Extras, Env, Strict>,
): ClosableReceiver<Context> {
  return receiverOn(resolveSettings(options as unknown as PlainOptions))
}

/** Puts a receiver's methods on its settings. */
export function receiverOn(settings: Settings): ClosableReceiver {
  const { sender, name, log, maxBodyBytes } = settings

  function admit(headers: HeadersInput): Admission {
    try {
      return new Admitted(settings, headers)
    } catch (error) {
      const startedAt = settings.clock()
      const refusal = inSpan(settings, (span) => fail(settings, error, { startedAt, span }))
      return { refusal, limit: 0, hold: () => false, release() {} }
    }
  }
  const isUnsigned = (headers: HeadersInput): boolean =>
    inspectHeaders(sender, headerReader(headers), settings) === 'missing_signature'

  const answer = (request: ReceiverRequest): Promise<Answer> =>
    inSpan(settings, (span) => receive(settings, request, span))

  const receiver = Object.assign(answer, {
    maxBodyBytes,
    precheck: (headers: HeadersInput) => admit(headers).refusal,
    bodyLimit: (headers: HeadersInput) =>
      takesUnsigned(sender) && isUnsigned(headers) ? MAX_UNSIGNED_BYTES : maxBodyBytes,
    run: (delivery: Delivery, context?: unknown, platform?: Platform) =>
      inSpan(
        settings,
        (span) => runQueued(settings, delivery, { ...platform, context }, span),
        delivery?.trace,
      ),
    close: () => settings.activity.close().then(settings.limitedLog.flush),
    [DESCRIPTION]: {
      name,
      log,
      methods: sender.methods,
      isClosed: () => Boolean(settings.activity.closing),
    },
  })
  return Object.defineProperty(receiver, ADMIT, { value: admit })
}
