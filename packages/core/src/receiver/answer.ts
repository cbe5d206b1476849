import { type AnswerCode, type ErrorCode, PlugwireError } from '../errors'
import type { Reply } from '../reply'
import type { Settings } from './settings'
import type { Answer, Outcome } from './types'

/** How a request that succeeded ended. */
export interface Result {
  outcome: 'handled' | 'queued' | 'duplicate' | 'ignored' | 'handshake'
  reply?: Reply | undefined
}

/** What is known about a request so far. */
export type Trace = Pick<Outcome, 'event' | 'deliveryId' | 'tenant'>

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

/** Reports a success and gives its answer. */
export function succeed(
  settings: Settings,
  { outcome, reply }: Result,
  trace: Trace,
  startedAt: number,
): Answer {
  const answer = reply ? { ...reply } : { status: 200, body: { ok: true } }
  if (settings.onOutcome) report(settings, { outcome, status: answer.status }, trace, startedAt)
  return answer
}

/** Logs and reports a failure, and gives its answer, which holds the code and nothing else. */
export function fail(settings: Settings, thrown: unknown, trace: Trace, startedAt: number): Answer {
  const error =
    thrown instanceof PlugwireError
      ? thrown
      : new PlugwireError('HANDLER_ERROR', 'The sender threw', { cause: thrown })
  const code = error.code as AnswerCode
  const reason = error.message
  const status = STATUS[code] ?? 500
  const rejected = status < 500

  // A repeat that overlaps the first copy is routine.
  if (code !== 'IN_PROGRESS') {
    const fields = { code, ...trace, ...('cause' in error && { err: error.cause }) }
    settings.log(rejected ? 'warn' : 'error', `${code}: ${reason}`, fields)
  }
  const outcome = rejected ? 'rejected' : 'failed'
  report(settings, { outcome, status, code, reason }, trace, startedAt)

  const body = { ok: false, error: { code } }
  return status === 503 ? { status, body, headers: { 'retry-after': '5' } } : { status, body }
}

async function report(
  { onOutcome, now, log }: Settings,
  ending: Omit<Outcome, 'durationMs'>,
  trace: Trace,
  startedAt: number,
): Promise<void> {
  try {
    await onOutcome?.(Object.assign(ending, trace, { durationMs: now() - startedAt }))
  } catch (err) {
    log('error', 'onOutcome threw', { err })
  }
}
