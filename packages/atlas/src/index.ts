// biome-ignore lint/suspicious/noTsIgnore: it fails only where Hono is not installed
/** @ts-ignore A plugin with no routes must compile without Hono. Only this form of comment is published. */
export type { Context, MiddlewareHandler } from 'hono'
export type { Tool, ToolSet } from './ai'
export { AtlasError, type AtlasErrorCode } from './errors'
export * from './helpers'
export * from './types'
