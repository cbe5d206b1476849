export { z } from 'zod'
export {
  agentOutput,
  definePlugin,
  shouldHandleInvoke,
  toolResult,
  uiWidget,
  withMeta,
} from './helpers'
export type * from './types/events'
export type * from './types/plugin'
export type * from './types/runtime'
export type * from './types/storage'
export type * from './types/widgets'
export { decodeWebhookRawBody, getWebhookHeader, webhookHttpResponse } from './webhooks'
