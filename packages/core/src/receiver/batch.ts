import { PlugwireError } from '../errors'
import { fieldsOf } from '../values'
import { expectOpen } from './admit'
import { fail, succeed, type Trace } from './answer'
import { answerEvent } from './event'
import type { Verified } from './identify'
import type { Settings } from './settings'
import { endSpan } from './span'
import type { Answer, Origin } from './types'

/** Twice what SendGrid's largest body can hold. */
const MAX_EVENTS = 10_000

/** No event starts after this long. The sender has given up by then, and its retry runs the rest. */
const MAX_BATCH_MS = 60_000

/** An answer speaks for a batch if it is the first with the highest status, or did the most. */
const weightOf = ({ status, headers }: Answer): number =>
  status + (/^(handled|queued)$/.test(`${headers?.['plugwire-outcome']}`) ? 0.5 : 0)

/** Runs a batch's events one by one, each under its own id. One that fails stops no other. */
export async function answerBatch(
  settings: Settings,
  batch: unknown,
  request: Verified,
  origin: Origin,
  trace: Trace,
): Promise<Answer> {
  if (!Array.isArray(batch)) throw new PlugwireError('INVALID_ENVELOPE', 'The batch is not a list')
  if (batch.length > MAX_EVENTS) {
    throw new PlugwireError('BODY_TOO_LARGE', `The batch has over ${MAX_EVENTS} events`)
  }
  const verified = { ...request, body: undefined }
  const beganAt = settings.clock()
  let worst: Answer | undefined
  for (const parsed of batch) {
    expectOpen(settings)
    const startedAt = settings.clock()
    if (startedAt - beganAt > MAX_BATCH_MS) {
      throw new PlugwireError('UNAVAILABLE', 'The batch took over 60 s. Its retry runs the rest')
    }
    const own: Trace = { ...trace, startedAt, isInBatch: true }
    let answer: Answer
    try {
      answer = await answerEvent(settings, fieldsOf(parsed), verified, origin, own)
    } catch (error) {
      answer = fail(settings, error, own)
    }
    if (!worst || weightOf(answer) > weightOf(worst)) worst = answer
  }
  if (!worst) return succeed(settings, { outcome: 'ignored' }, trace)
  const outcome = worst.status < 400 ? 'handled' : 'failed'
  if (trace.span) endSpan(settings, trace.span, { ...trace.about, outcome })
  return worst
}
