/** What names a span, so that another can link to it. */
export interface SpanLink {
  traceId: string
  spanId: string
  traceFlags: number
}

/** The part of an OpenTelemetry span that Plugwire uses. */
export interface Span {
  spanContext(): SpanLink
  setAttributes(attributes: Record<string, string | number | undefined>): unknown
  setStatus(status: { code: number; message?: string }): unknown
  end(): unknown
}

/** The part of an OpenTelemetry tracer that Plugwire uses. */
export interface Tracer {
  startActiveSpan(
    name: string,
    options: { kind: number; links: { context: SpanLink }[] },
    run: (span: Span) => unknown,
  ): unknown
}
