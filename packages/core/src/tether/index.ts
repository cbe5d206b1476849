export type { FailureReason } from '../proof'
export { readRawBody, type TetherReadOptions } from './read-raw-body'
export {
  type TetherWebhookOptions,
  type TetherWebhookResult,
  verifyTetherWebhook,
} from './verify-webhook'
