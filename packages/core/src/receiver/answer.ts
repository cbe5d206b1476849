import type { Delivery } from '../delivery'
import { type AnswerCode, type ErrorCode, type Explained, PlugwireError } from '../errors'
import type { Reply } from '../reply'
import type { Span } from '../tracer'
import type { Settings } from './settings'
import { endSpan } from './span'
import type { Answer, Outcome } from './types'

/** How a request that succeeded ended. */
export interface Result {
  outcome: 'handled' | 'queued' | 'duplicate' | 'ignored' | 'handshake'
  reply?: Reply | undefined
  /** What the handler returned. */
  returned?: unknown
}

/** What names a delivery in the log and in `onOutcome`. */
export type About = Pick<Outcome, 'event' | 'deliveryId' | 'tenant'>

/** What is known about a request so far. */
export interface Trace {
  startedAt: number
  /** Set once the signature has been verified. */
  about?: About
  span?: Span | undefined
  /** Set for one event of a batch, whose end is not the span's. */
  isInBatch?: boolean
}

// Some senders never retry a 4xx, so it is kept for requests that can never succeed. Every code
// that is not listed is our side's fault, and a 500.
const STATUS: Partial<Record<ErrorCode, number>> = {
  INVALID_JSON: 400,
  INVALID_ENVELOPE: 400,
  BAD_SIGNATURE: 401,
  BODY_TOO_LARGE: 413,
  UNSUPPORTED_ENCODING: 415,
  IN_PROGRESS: 503,
  UNAVAILABLE: 503,
}

/** Names a delivery. */
export const aboutOf = ({ event, tenant }: Partial<Delivery>): About => ({
  event: event?.event,
  deliveryId: event?.deliveryId,
  tenant,
})

/** Reports a success and gives its answer. */
export function succeed(settings: Settings, { outcome, reply }: Result, trace: Trace): Answer {
  const answer = reply ? { ...reply } : { status: 200, body: { ok: true } }
  if (settings.onOutcome || trace.span) report(settings, { outcome, status: answer.status }, trace)
  return answer
}

/** Logs and reports a failure, and gives its answer, which holds the code and nothing else. */
export function fail(settings: Settings, thrown: unknown, trace: Trace): Answer {
  const error = asFailure(thrown)
  const isAnswerCode = !/^(INVALID_ARGUMENT|UNSUPPORTED_RUNTIME)$/.test(error.code)
  const code = isAnswerCode ? (error.code as AnswerCode) : 'HANDLER_ERROR'
  const status = STATUS[code] ?? 500
  const outcome = status < 500 ? 'rejected' : 'failed'
  logFailure(settings, error, trace.about)
  report(settings, { outcome, status, code, reason: error.message }, trace)

  const body = { ok: false, error: { code } }
  return status === 503 ? { status, body, headers: { 'retry-after': '5' } } : { status, body }
}

/** Every step but a sender's own functions throws a `PlugwireError`. */
export const asFailure = (thrown: unknown): Explained =>
  thrown instanceof PlugwireError
    ? thrown
    : new PlugwireError('HANDLER_ERROR', 'The sender threw', { cause: thrown })

/** Logs a failure. `about` is missing for a request that was not verified. */
export function logFailure(settings: Settings, error: Explained, about: About | undefined): void {
  const { code, message, explanation = message } = error
  // A repeat that overlaps the first copy is routine.
  if (code === 'IN_PROGRESS') return
  const level = (STATUS[code] ?? 500) < 500 ? 'warn' : 'error'
  const text = `${code}: ${explanation}`
  const fields = { code, ...about, ...('cause' in error && { err: error.cause }) }
  // A genuine delivery that failed always gets its own entry.
  if (about && level === 'error') settings.log(level, text, fields)
  else settings.limitedLog.write(about ? code : `${code}: ${message}`, level, text, fields)
}

async function report(
  settings: Settings,
  ending: Omit<Outcome, 'durationMs'>,
  { about, startedAt, span, isInBatch }: Trace,
): Promise<void> {
  const { onOutcome, clock, log } = settings
  if (span && !isInBatch) endSpan(settings, span, { ...ending, ...about })
  try {
    await onOutcome?.(Object.assign(ending, about, { durationMs: clock() - startedAt }))
  } catch (err) {
    log('error', 'onOutcome threw', { err })
  }
}
