import type { ClosableReceiver, ReceiverRequest } from '../receiver/types'
import type { Reply } from '../reply'
import type { MushiEventEnvelope, MushiEventName } from '../senders/mushi-events'
import type { DedupStore } from './dedup-store'
import type { PluginLogger } from './plugin-logger'

type EnvelopeHandler = (event: MushiEventEnvelope) => unknown

/** The options that `createPluginHandler` has in Mushi's own SDK, where `data` is unknown. */
export interface PluginHandlerConfig {
  secret: string
  on: { [Name in MushiEventName | '*' | (string & {})]?: EnvelopeHandler | undefined }
  dedupStore?: DedupStore | undefined
  timeoutMs?: number | undefined
  /** Rename it to `pluginLogger`, to have it called with the message first. */
  logger?: PluginLogger | undefined
  /** Is called as `(message, fields)`. */
  pluginLogger?: PluginLogger | undefined
}

/** The least that a handler from `createPluginHandler` is called with. */
export interface HandlePluginRequestInput {
  rawBody: string
  headers: Record<string, string | undefined>
}

/** What a handler from `createPluginHandler` answers. */
export interface HandlePluginResult {
  status: number
  body: {
    ok: boolean
    error?: {
      code: string
      /** @deprecated Never set. The reason goes to the logger and to `onOutcome`. */
      message?: string
    }
  }
  /** `retry-after`, with a 503. */
  headers?: Record<string, string>
}

/** The receiver that `createPluginHandler` makes. */
export interface PluginReceiver<Context = unknown> extends ClosableReceiver<Context> {
  (request: ReceiverRequest<Context>): Promise<HandlePluginResult>
}

/** The first test leaves out an untyped result, such as a mock's, which would fit every type. */
type ReplyIn<Result> = unknown extends Result ? never : Extract<Result, Reply>

type ReplyOf<Handler> = Handler extends (...args: never) => infer Result
  ? ReplyIn<Awaited<Result>>
  : never

/** The receiver for these handlers. Its answer is typed, unless one of them returns its own. */
export type ReceiverFor<On, Context> = [ReplyOf<On[keyof On]>] extends [never]
  ? PluginReceiver<Context>
  : ClosableReceiver<Context>
