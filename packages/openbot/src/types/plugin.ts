import type { PluginFactory } from './runtime'
import type { AgentDetails, Storage } from './storage'

/** One key of a plugin's config. */
export interface ConfigProperty {
  type: 'string' | 'number' | 'boolean' | 'integer'
  description?: string
  default?: unknown
  enum?: readonly unknown[]
  minimum?: number
  maximum?: number
  format?: 'password' | 'url' | 'email'
}

/** A plugin's config, in JSON Schema. */
export interface ConfigSchema {
  type: 'object'
  properties: Record<string, ConfigProperty>
  required?: readonly string[]
}

/** Tells a model's plugin of a tool. Calls arrive as `action:<name>` events. */
export interface ToolDefinition {
  description: string
  /** It goes to the AI SDK, so a Zod schema is the safe choice. */
  inputSchema: unknown
}

/** What `factory` is given, anew for each run. */
export interface PluginContext {
  agentId: string
  agentDetails: AgentDetails
  config: Record<string, unknown>
  storage: Storage
  /** The tools of all the agent's plugins. Of two with one name, the later wins. */
  tools: Record<string, ToolDefinition>
  /** Where other services reach the host. */
  publicBaseUrl?: string | undefined
  /** Aborted when the run is. */
  abortSignal?: AbortSignal
}

/** A plugin that is published as a package, whose name is its id. */
export interface PluginModule {
  name: string
  description: string
  image?: string
  configSchema?: ConfigSchema
  toolDefinitions?: Record<string, ToolDefinition>
  factory: (context: PluginContext) => PluginFactory
}

/** A plugin with an id of its own. */
export interface Plugin extends PluginModule {
  id: string
}
