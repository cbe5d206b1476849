import { setTimeout as sleep } from 'node:timers/promises'
import { context, SpanKind, SpanStatusCode } from '@opentelemetry/api'
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks'
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base'
import { sqliteInbox } from '@plugwire/durable/inbox'
import { describe, expect, it, onTestFinished } from 'vitest'
import { DATA, envelope, signed, spyReceiver, tampered } from './support/deliveries'
import { ADAPTERS } from './support/servers'

context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable())

function traced(options) {
  const exporter = new InMemorySpanExporter()
  const provider = new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] })
  const tracer = provider.getTracer('test')
  const spans = () => exporter.getFinishedSpans()
  return { ...spyReceiver({ name: 'pager', tracer, ...options }), tracer, spans }
}
const outcomeOf = ({ attributes }) => attributes['plugwire.outcome']

it('runs the handler inside a span that names the delivery', async () => {
  const { receiver, handler, tracer, spans } = traced()
  handler.mockImplementation(async () => {
    await sleep(1)
    tracer.startSpan('query').end()
  })
  await receiver(await signed(JSON.stringify(envelope({ deliveryId: 'd-1' }))))

  const [query, delivery] = spans()
  expect(query.parentSpanContext.spanId).toBe(delivery.spanContext().spanId)
  expect(delivery).toMatchObject({ name: 'webhook mushi', kind: SpanKind.CONSUMER })
  expect(delivery.attributes).toEqual({
    'plugwire.sender': 'mushi',
    'plugwire.receiver': 'pager',
    'plugwire.event': 'thing.happened',
    'plugwire.delivery_id': 'd-1',
    'plugwire.outcome': 'handled',
  })
})

describe.each(ADAPTERS)('%s', (_name, connect) => {
  it('makes one span for each request, and never puts the body in it', async () => {
    const { receiver, handler, spans } = traced()
    const send = await connect(receiver)
    const request = await signed()
    handler.mockRejectedValueOnce(new Error(DATA.title))
    for (const one of [request, request, request, tampered(request), { ...request, headers: {} }]) {
      await send(one)
    }
    expect(spans().map(outcomeOf)).toEqual([
      'failed',
      'handled',
      'duplicate',
      'rejected',
      'rejected',
    ])
    expect(spans()[0].status).toEqual({ code: SpanStatusCode.ERROR, message: 'HANDLER_ERROR' })
    const told = spans().map(({ attributes, events, status }) => [attributes, events, status])
    expect(JSON.stringify(told)).not.toContain(DATA.title)
  })
})

it("links each of a queued delivery's attempts to its request", async () => {
  const inbox = sqliteInbox({ file: ':memory:', backoffMs: () => 1 })
  onTestFinished(() => inbox.close())
  const { receiver, handler, spans } = traced({ queue: inbox })
  handler.mockRejectedValueOnce(new Error('down'))
  await receiver(await signed())
  inbox.work(receiver)

  await expect
    .poll(() => spans().map(outcomeOf), { timeout: 10_000 })
    .toEqual(['queued', 'failed', 'handled'])
  const [request, ...attempts] = spans()
  const { traceId, spanId } = request.spanContext()
  for (const { links } of attempts) expect(links).toMatchObject([{ context: { traceId, spanId } }])
})

it.each([
  ['throws', () => JSON.parse('{')],
  ['rejects', () => Promise.reject(new Error('broken'))],
  ['gives a broken span', (_name, _options, run) => run({})],
])('handles a delivery once when the tracer %s', async (_how, startActiveSpan) => {
  const { receiver, handler } = spyReceiver({ tracer: { startActiveSpan } })
  expect((await receiver(await signed())).status).toBe(200)
  expect(handler).toHaveBeenCalledOnce()
})
