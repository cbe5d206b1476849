import type { Span, SpanLink } from '../tracer'
import { ignoreRejection } from '../values'
import type { Settings } from './settings'
import type { Outcome } from './types'

// OpenTelemetry's numbers for a consumer's span, and for the status of an error.
const CONSUMER = 4
const ERROR = 2

/** Runs `work` once, inside a span if there is a tracer and it works. `work` must end the span. */
export function inSpan<T>(settings: Settings, work: (span?: Span) => T, link?: SpanLink): T {
  if (!settings.tracer) return work()
  let ran: { result: T } | undefined
  quietly(settings, () => {
    const options = { kind: CONSUMER, links: link ? [{ context: link }] : [] }
    return settings.tracer?.startActiveSpan(`webhook ${settings.sender.name}`, options, (span) => {
      ran ??= { result: work(span) }
    })
  })
  ran ??= { result: work() }
  return ran.result
}

/** Ends a delivery's span. An error's text may quote the body, so the span gets only its code. */
export function endSpan(settings: Settings, span: Span, ending: Partial<Outcome>): void {
  quietly(settings, () => {
    span.setAttributes({
      'plugwire.sender': settings.sender.name,
      'plugwire.receiver': settings.name,
      'plugwire.event': ending.event,
      'plugwire.delivery_id': ending.deliveryId,
      'plugwire.tenant': ending.tenant,
      'plugwire.outcome': ending.outcome,
      'error.type': ending.code,
    })
    if (ending.outcome === 'failed')
      span.setStatus({ code: ERROR, message: ending.code ?? 'An event failed' })
    return span.end()
  })
}

/** Gives what a queued delivery keeps of its request's span. */
export function linkTo(settings: Settings, span: Span): SpanLink | undefined {
  return quietly(settings, () => {
    const { traceId, spanId, traceFlags } = span.spanContext()
    return { traceId, spanId, traceFlags }
  })
}

/** A broken tracer must not change an answer. */
function quietly<T>({ limitedLog }: Settings, call: () => T): T | undefined {
  try {
    const result = call()
    ignoreRejection(result)
    return result
  } catch (err) {
    limitedLog.write('The tracer threw', 'error', 'The tracer threw', { err })
    return undefined
  }
}
