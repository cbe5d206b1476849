import { expectArgument } from '../errors'
import { createLog, type Log, warnOnce } from '../logger'
import { memoryStore } from '../memory-store'
import { expectSender } from '../sender'
import type { DeliveryStore } from '../store'
import { isRecord, MAX_TIMER_MS } from '../values'
import type { Handler, ReceiverOptions, Schemas } from './options'
import type { StandardSchema } from './schema'

/** The size limit where neither the user nor the sender sets one. */
export const DEFAULT_MAX_BODY_BYTES = 5 * 1024 * 1024

/** The options with their event types erased, as the pipeline sees them. */
export type PlainOptions = ReceiverOptions<unknown, unknown, string, Schemas>

/** A receiver's options, checked and with their defaults. */
export interface Settings extends PlainOptions {
  // Maps, so that an event named `constructor` or `__proto__` finds nothing.
  handlers: Map<string, Handler | undefined>
  validators: Map<string, StandardSchema>
  store: DeliveryStore | ((context: unknown) => DeliveryStore)
  maxBodyBytes: number
  timeoutMs: number
  now: () => number
  log: Log
  warnSlow: (fields: Record<string, unknown>) => void
}

/** Throws on options that could never work, so that a bad deploy fails at start-up. */
export function resolveSettings(options: PlainOptions): Settings {
  expectSender(options?.sender)
  const {
    sender,
    on,
    maxBodyBytes = sender.maxBodyBytes ?? DEFAULT_MAX_BODY_BYTES,
    timeoutMs = 25_000,
    toleranceSeconds = 0,
    now = () => Date.now(),
  } = options
  const handlers = new Map(Object.entries(on ?? {}))
  const validators = new Map(Object.entries(options.schemas ?? {}))

  expectArgument(isRecord(on), "on is required: { 'event.name': handler }")
  for (const [name, handler] of handlers) {
    expectArgument(!handler || typeof handler === 'function', `on['${name}'] must be a function`)
  }
  for (const [name, schema] of validators) {
    expectArgument(schema?.['~standard'], `schemas['${name}'] must be a Standard Schema`)
  }
  for (const [option, value, method, example] of [
    ['store', options.store, 'claim', 'redisStore({ client })'],
    ['queue', options.queue, 'send', 'bullmqQueue(queue)'],
  ] as const) {
    if (!value) continue
    expectArgument(options.name, `name is required with ${option}, to scope its ids`)
    expectArgument(
      typeof value === 'function' || method in Object(value),
      `${option} needs a ${method} method, as ${example} has`,
    )
  }
  expectArgument((options.dedupe ?? 'body') === 'body', "dedupe must be 'body'")
  expectArgument(maxBodyBytes > 0, 'maxBodyBytes must be above 0')
  expectArgument(timeoutMs > 0 && timeoutMs <= MAX_TIMER_MS, 'timeoutMs must be 1 to 2147483647')
  expectArgument(toleranceSeconds >= 0, 'toleranceSeconds must be 0 or more')
  expectArgument(typeof now === 'function', 'now must be a function')

  const log = createLog(options.logger)
  return {
    ...options,
    handlers,
    validators,
    store: options.store ?? memoryStore(),
    maxBodyBytes,
    timeoutMs,
    now,
    log,
    warnSlow: warnOnce(
      log,
      `A handler was slower than ${sender.name}'s deadline of ${sender.deadlineMs} ms, so the sender counts the delivery as failed`,
    ),
  }
}
