import type { AtlasPluginContext } from './context'
import type { PluginHooks } from './hooks'
import type { ConfigSchemaField, PluginTableDefinition } from './schema'

/** What a plugin can be. One plugin may be several. */
export type PluginType = 'datasource' | 'context' | 'interaction' | 'action' | 'sandbox'

/** Where a plugin is in its life. */
export type PluginStatus = 'registered' | 'initializing' | 'healthy' | 'unhealthy' | 'teardown'

/** What `healthCheck` gives. */
export interface PluginHealthResult {
  healthy: boolean
  message?: string | undefined
  latencyMs?: number | undefined
}

/** A query's result in Atlas's cache. */
export interface PluginCacheEntry {
  columns: string[]
  rows: Record<string, unknown>[]
  /** In milliseconds since 1970. */
  cachedAt: number
  /** How long it is good for, in milliseconds. */
  ttl: number
}

/** Takes the place of Atlas's query cache. */
export interface PluginCacheBackend {
  /** Gives the {@link PluginCacheEntry}, or null. */
  get(key: string): unknown
  /** Atlas passes a {@link PluginCacheEntry}. */
  set(key: string, entry: unknown): void
  delete(key: string): unknown
  flush(): void
  stats(): unknown
}

/** The fields of every plugin. Its functions are called as methods, so they may use `this`. */
export interface AtlasPluginBase<Config = undefined> {
  readonly id: string
  readonly types: readonly PluginType[]
  readonly version: string
  readonly name?: string
  readonly config?: Config
  /** Runs once at start-up. A throw blocks it. */
  initialize?(context: AtlasPluginContext): Promise<void> | void
  healthCheck?(): Promise<PluginHealthResult> | PluginHealthResult
  /** Runs at shutdown, after those of later plugins. */
  teardown?(): Promise<void> | void
  hooks?: PluginHooks
  /** Tables in the host's own database, by name. */
  schema?: Record<string, PluginTableDefinition>
  getConfigSchema?(): readonly ConfigSchemaField[]
  cacheBackend?: PluginCacheBackend
}
