export { createPlugin } from './authoring/create-plugin'
export type { ManifestIndex } from './contract/manifest-index'
export { validateManifest } from './contract/validate-manifest'
export { validateRequest } from './contract/validate-request'
export { validateResponse } from './contract/validate-response'
export {
  type ErrorDetails,
  ProtocolError,
  type ProtocolErrorBody,
  type ProtocolErrorCode,
} from './errors'
export { type JsonLimits, maximumJsonNestingDepth, parseJsonWithLimits } from './json'
