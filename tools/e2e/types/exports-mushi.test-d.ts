import { type ClosableReceiver, fetchHandler, type Logger, reply } from '@plugwire/core'
import {
  createMushiClient,
  createPluginHandler,
  DEFAULT_TOLERANCE_MS,
  type HandlePluginRequestInput,
  type HandlePluginResult,
  type MushiClientOptions,
  type MushiEventEnvelope,
  type MushiFixEvent,
  type MushiJudgeScoreEvent,
  type MushiPluginClient,
  type MushiPluginClientOptions,
  type MushiReportClassifiedEvent,
  type MushiReportCommentedEvent,
  type MushiReportCreatedEvent,
  type MushiReportRef,
  type MushiReportStatusChangedEvent,
  type MushiSlaBreachedEvent,
  type ParseResult,
  type PluginHandlerConfig,
  type PluginHandlerOptions,
  type PluginLogger,
  parseEvent,
  type StandardWebhooksVerifyInput,
  type VerifyResult,
  type VerifySignatureInput,
  verifySignature,
  verifyStandardWebhooksSignature,
} from '@plugwire/core/mushi'
import { expectTypeOf, it } from 'vitest'

const secret = 'secret'
declare const request: HandlePluginRequestInput

it("lets each event's data be cast to the original's type, and keeps the real fields", () => {
  createPluginHandler({
    secret,
    on: {
      'report.created': (e) => {
        const { report, source } = e.data as MushiReportCreatedEvent
        expectTypeOf(report).toExtend<MushiReportRef>()
        expectTypeOf(source).toExtend<string | undefined>()
      },
      'report.classified': (e) => {
        const { classification } = e.data as MushiReportClassifiedEvent
        expectTypeOf(classification.confidence).toBeNumber()
      },
      'report.status_changed': (e) => {
        const { newStatus, previousStatus, report } = e.data as MushiReportStatusChangedEvent
        expectTypeOf([newStatus, previousStatus, report.status]).toEqualTypeOf<string[]>()
      },
      'report.commented': (e) => {
        expectTypeOf((e.data as MushiReportCommentedEvent).comment.visibleToReporter).toBeBoolean()
      },
      'fix.proposed': (e) => expectTypeOf((e.data as MushiFixEvent).fix.status).toBeString(),
      'fix.applied': (e) => {
        const { fix } = e.data as MushiFixEvent
        expectTypeOf(fix.pullRequestUrl).toEqualTypeOf<string | undefined>()
      },
      'fix.failed': (e) =>
        expectTypeOf((e.data as MushiFixEvent).report).toExtend<MushiReportRef>(),
      'judge.score_recorded': (e) => {
        const { judge } = e.data as MushiJudgeScoreEvent
        expectTypeOf([judge.rationale, judge.promptVersion, judge.model]).toEqualTypeOf<string[]>()
      },
      'sla.breached': (e) => {
        expectTypeOf((e.data as MushiSlaBreachedEvent).sla.elapsedSeconds).toBeNumber()
      },
      '*': (e) => expectTypeOf(e).toExtend<MushiEventEnvelope>(),
    },
  })
})

it('has the real field beside the one that is never sent', () => {
  expectTypeOf<MushiFixEvent['fix']>().toHaveProperty('prUrl')
})

it('types the answer, unless a handler gives its own', async () => {
  const handler = createPluginHandler({ secret, on: { '*': async (e) => console.log(e.event) } })
  expectTypeOf(await handler(request)).toEqualTypeOf<HandlePluginResult>()
  expectTypeOf((await handler(request)).body.error?.code).toEqualTypeOf<string | undefined>()
  expectTypeOf(handler).toExtend<ClosableReceiver>()
  const named: ReturnType<typeof createPluginHandler> = handler
  expectTypeOf(await named(request)).toEqualTypeOf<HandlePluginResult>()
  fetchHandler(handler)

  const replying = createPluginHandler({ secret, on: { '*': async (e) => reply(e.event) } })
  expectTypeOf((await replying(request)).body).toBeUnknown()
})

it("takes the original's options, and a logger of either order", async () => {
  const logger: PluginLogger = { info: console.info, warn: (text) => text.trim(), error() {} }
  const config: PluginHandlerConfig = {
    secret,
    logger,
    on: { 'fix.applied': (e) => expectTypeOf(e.data).toBeUnknown() },
  }
  expectTypeOf(await createPluginHandler(config)(request)).toEqualTypeOf<HandlePluginResult>()
  createPluginHandler({ secret, on: {}, pluginLogger: logger })
  createPluginHandler({
    secret,
    on: {},
    logger: {
      info: (_fields, message) => expectTypeOf(message).toBeString(),
      warn: (fields) => expectTypeOf(fields).toEqualTypeOf<Record<string, unknown>>(),
      error() {},
    },
  })
  expectTypeOf<PluginLogger>().not.toExtend<Logger>()
})

it('takes options whose event names are generic', () => {
  const make = <Names extends string>(options: PluginHandlerOptions<Names>): ClosableReceiver =>
    createPluginHandler(options)
  expectTypeOf(make({ secret, on: { mine: (e) => e.event } })).toExtend<ClosableReceiver>()
})

it('names the inputs and results of the helpers', () => {
  expectTypeOf(DEFAULT_TOLERANCE_MS).toBeNumber()
  expectTypeOf(verifySignature).toEqualTypeOf<(input: VerifySignatureInput) => VerifyResult>()
  expectTypeOf(verifyStandardWebhooksSignature).toEqualTypeOf<
    (input: StandardWebhooksVerifyInput) => VerifyResult
  >()
  expectTypeOf(parseEvent('')).toExtend<ParseResult>()
  type Fixed = MushiEventEnvelope<MushiFixEvent>
  expectTypeOf(parseEvent<Fixed>('')).toExtend<ParseResult<Fixed>>()
  expectTypeOf<{ ok: false; reason: 'other' }>().toExtend<ParseResult<Fixed>>()
})

it('names the client', () => {
  expectTypeOf<MushiPluginClientOptions>().toEqualTypeOf<MushiClientOptions>()
  const client = createMushiClient({ apiKey: 'key', projectId: 'project' })
  expectTypeOf(client).toExtend<MushiPluginClient>()
  expectTypeOf(client.setStatus).toBeCallableWith('id', 'any status' as string)
  expectTypeOf<keyof MushiPluginClient>().toEqualTypeOf<
    'fetchReport' | 'comment' | 'setStatus' | 'raw'
  >()
})
