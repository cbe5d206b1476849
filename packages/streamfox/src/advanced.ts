export { type CreatePluginOptions, createPlugin } from './authoring/create-plugin'
export type { ManifestIndex } from './contract/manifest-index'
export { validateManifest } from './contract/validate-manifest'
export { validateRequest } from './contract/validate-request'
export { validateResponse } from './contract/validate-response'
export {
  type ErrorDetails,
  normalizeError,
  ProtocolError,
  type ProtocolErrorBody,
  type ProtocolErrorCode,
} from './errors'
export {
  type JsonLimits,
  type JsonLimits as JsonParseLimits,
  maximumJsonNestingDepth,
  parseJsonWithLimits,
} from './json'
export type { HandlerContext, MediaPlugin, PluginHandlers } from './types/plugin'
export type { BuiltPlugin } from './types/sdk-authoring'
