export { AtlasError, type AtlasErrorCode } from './errors'
export * from './helpers'
export * from './types'
