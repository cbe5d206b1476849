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
  type MushiReportRow,
  type MushiReportStatus,
  type Reclassification,
} from './client'
export type { DedupStore } from './dedup-store'
export { type ManifestResult, type PluginManifest, validatePluginManifest } from './manifest'
export { isKnownEvent, type ParseEventResult, parseEvent } from './parse-event'
export { createPluginHandler, type PluginHandlerOptions } from './plugin-handler'
export {
  buildStandardWebhooksHeaders,
  type SignatureResult,
  signPayload,
  type VerifySignatureOptions,
  type VerifyStandardWebhooksOptions,
  verifySignature,
  verifyStandardWebhooksSignature,
} from './signing'
export type { MushiClientOptions, MushiResponse } from './transport'
