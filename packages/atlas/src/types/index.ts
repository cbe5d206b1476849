export type * from './context'
export type * from './hooks'
export type { $InferServerPlugin } from './infer'
export type * from './plugin'
export type * from './schema'
export type * from './variants'

/** The priority of a sandbox that states none. */
export const SANDBOX_DEFAULT_PRIORITY = 60
