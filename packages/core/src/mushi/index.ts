export { assertFields, type InboundResult, safeParseInbound } from '../guards'
export { type RetryAttempt, type RetryOptions, withRetry } from '../retry/with-retry'
export type {
  MushiEnvelope,
  MushiEventEnvelope,
  MushiEventName,
  MushiEvents,
  MushiFix,
  MushiReport,
  MushiSeverity,
} from '../senders/mushi-events'
export { MushiPluginApiError } from './api-error'
export {
  type CallOptions,
  type CommentOptions,
  createMushiClient,
  type MushiClient,
  type MushiPluginClient,
  type MushiReportRow,
  type MushiReportStatus,
  type Reclassification,
} from './client'
export type { DedupStore } from './dedup-store'
export type * from './event-data'
export type {
  HandlePluginRequestInput,
  HandlePluginResult,
  PluginHandlerConfig,
  PluginReceiver,
} from './handler-types'
export { type ManifestResult, type PluginManifest, validatePluginManifest } from './manifest'
export { isKnownEvent, type ParseEventResult, type ParseResult, parseEvent } from './parse-event'
export { createPluginHandler, type PluginHandlerOptions } from './plugin-handler'
export type { PluginLogger } from './plugin-logger'
export {
  buildStandardWebhooksHeaders,
  DEFAULT_TOLERANCE_MS,
  type SignatureResult as VerifyResult,
  type SignatureResult,
  signPayload,
  type VerifySignatureOptions as VerifySignatureInput,
  type VerifySignatureOptions,
  type VerifyStandardWebhooksOptions as StandardWebhooksVerifyInput,
  type VerifyStandardWebhooksOptions,
  verifySignature,
  verifyStandardWebhooksSignature,
} from './signing'
export type {
  MushiClientOptions,
  MushiClientOptions as MushiPluginClientOptions,
  MushiResponse,
} from './transport'
