import { DEFAULT_MAX_BODY_BYTES } from '../body-errors'
import { expectArgument } from '../errors'
import { createLog, type Log, warnOnce } from '../logger'
import { memoryStore } from '../memory-store'
import { expectSender } from '../sender'
import { expectAddress } from '../signature/prove'
import { fieldsOf, MAX_TIMER_MS } from '../values'
import { Activity } from './activity'
import { type LimitedLog, limitLog } from './limited-log'
import { checkOptionNames, watchEventNames } from './misspellings'
import type { ReceiverOptions, Schemas } from './options'
import { type Routes, readRoutes } from './routes'
import { createKeyFinder, type KeyFinder } from './secret'
import { synchronous, synchronousSender } from './synchronous'

/** 128 MiB. */
const DEFAULT_MAX_BUFFERED_BYTES = 134_217_728

/** The options with their event types erased, as the pipeline sees them. */
export type PlainOptions = ReceiverOptions<unknown, unknown, string, Schemas>

type Warn = (fields: Record<string, unknown>) => void

/** A receiver's options, checked and with their defaults, and the state that its requests share. */
export interface Settings extends PlainOptions {
  routes: Routes
  findKeys: KeyFinder
  store: NonNullable<PlainOptions['store']>
  maxBodyBytes: number
  maxBufferedBytes: number
  timeoutMs: number
  now: () => number
  /** `now` for durations. It gives NaN where that would throw. */
  clock: () => number
  log: Log
  limitedLog: LimitedLog
  warnSlow: Warn
  warnNoReply: Warn
  noticeEvent: (name: string) => void
  activity: Activity
  /** How many unverified bytes are held now. */
  bufferedBytes: number
}

/**
 * Throws on options that could never work, so that a bad deploy fails at start-up. `otherOptions`
 * are the names that a wrapper of `createReceiver` reads.
 */
export function resolveSettings(options: PlainOptions, otherOptions: string[] = []): Settings {
  expectSender(options?.sender)
  const sender = synchronousSender(options.sender)
  const write = createLog(options.logger)
  const who = { sender: sender.name, ...(options.name && { receiver: options.name }) }
  const log: Log = (level, message, fields) => write(level, message, { ...who, ...fields })
  checkOptionNames(options, otherOptions, log)

  const {
    maxBodyBytes = sender.maxBodyBytes ?? DEFAULT_MAX_BODY_BYTES,
    maxBufferedBytes = Math.max(DEFAULT_MAX_BUFFERED_BYTES, maxBodyBytes),
    timeoutMs = 25_000,
    toleranceSeconds = 0,
    publicUrl,
  } = options
  const routes = readRoutes(options.on, options.schemas)
  checkBackends(options)
  expectArgument((options.dedupe || 'body') === 'body', "dedupe must be 'body' or false")
  expectArgument(maxBodyBytes > 0, 'maxBodyBytes must be above 0')
  expectArgument(maxBufferedBytes > 0, 'maxBufferedBytes must be above 0')
  expectArgument(timeoutMs > 0 && timeoutMs <= MAX_TIMER_MS, 'timeoutMs must be 1 to 2147483647')
  expectArgument(toleranceSeconds >= 0, 'toleranceSeconds must be 0 or more')
  expectArgument(typeof (options.now ?? Date.now) === 'function', 'now must be a function')
  if (publicUrl && typeof publicUrl !== 'function') expectAddress(publicUrl)
  expectArgument(
    !options.tracer || options.tracer.startActiveSpan,
    "tracer is the result of OpenTelemetry's trace.getTracer(name)",
  )

  const now = options.now ? synchronous('now', options.now) : () => Date.now()
  const keys = { on: [...routes.handlers.keys()], schemas: [...routes.schemas.keys()] }
  return {
    ...options,
    sender,
    routes,
    findKeys: createKeyFinder(sender, options.secret, log),
    store: options.store ?? memoryStore(),
    maxBodyBytes,
    maxBufferedBytes,
    timeoutMs,
    now,
    clock() {
      try {
        return now()
      } catch {
        return Number.NaN
      }
    },
    log,
    limitedLog: limitLog(log),
    warnSlow: warnOnce(
      log,
      `A handler was slower than ${sender.name}'s deadline of ${sender.deadlineMs} ms, so the sender counts the delivery as failed`,
    ),
    warnNoReply: warnOnce(log, `${sender.name} uses this event's answer. Return reply(…) for it`),
    noticeEvent: watchEventNames(sender, keys, log),
    activity: new Activity(),
    bufferedBytes: 0,
  }
}

function checkBackends({ name, store, queue }: PlainOptions): void {
  for (const [option, value, method, example] of [
    ['store', store, 'claim', 'redisStore({ client })'],
    ['queue', queue, 'send', 'bullmqQueue(queue)'],
  ] as const) {
    if (!value) continue
    expectArgument(name, `name is required with ${option}, to scope its ids`)
    expectArgument(
      typeof value === 'function' || fieldsOf(value)[method],
      `${option} needs a ${method} method, as ${example} has`,
    )
  }
}
