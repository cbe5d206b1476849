import type { Logger } from '@plugwire/core'
import * as z from 'zod'
import { filled, parse } from '../errors'
import { agentId } from '../storage/agents'
import type { HostStorage } from '../storage/host-storage'
import type { Plugin, PluginModule } from '../types/plugin'
import type { PluginRef } from '../types/storage'
import { fieldOf } from '../values'

/** One of an agent's plugins: the plugin itself, or its id, for the host to find. */
export type AgentPlugin = PluginRef | (Partial<PluginRef> & { plugin: PluginModule | Plugin })

/** An agent for a host to run. `loadAgent` reads one from a file. */
export interface AgentDefinition {
  id: string
  name?: string | undefined
  description?: string | undefined
  image?: string | undefined
  instructions?: string | undefined
  /** In the order of their handlers. */
  plugins: readonly AgentPlugin[]
}

/** The options of `createHost`. */
export interface HostOptions {
  agents: readonly AgentDefinition[]
  /** Default: `memoryStorage()`. */
  storage?: HostStorage | undefined
  /** The plugins that agents name by id. */
  plugins?: readonly Plugin[] | undefined
  /** Where other ids are found, as in OpenBot: at `<pluginsDir>/<id>/dist/index.js`. */
  pluginsDir?: string | undefined
  /**
   * Whether a plugin's config gets the defaults in its `configSchema`. Default true. OpenBot adds
   * none, so pass false to see the plugin as it will run there.
   */
  configDefaults?: boolean | undefined
  /** Where variables are copied to, until the host closes. Default `process.env`. */
  env?: Record<string, string | undefined> | undefined
  /** For the plugins' context. */
  publicBaseUrl?: string | undefined
  /** How deep events may nest. Default 500. */
  maxDepth?: number | undefined
  /** How many events one run may have, with those of `runtime.run`. Default 100,000. */
  maxEvents?: number | undefined
  /** How long a handler may go without yielding. Default 300,000. */
  timeoutMs?: number | undefined
  /** Pino-style. Default: the console. */
  logger?: Pick<Logger, 'error'> | undefined
}

/** Where an event goes. */
export interface PublishOptions {
  /** Default: the host's only agent, else `system`. */
  agentId?: string | undefined
  channelId: string
  /** With none, the events go to the channel's own log. */
  threadId?: string | undefined
  /** Aborts the run. */
  signal?: AbortSignal | undefined
}

const having = (name: string, message: string): z.ZodType =>
  z.custom((value) => typeof fieldOf(value, name) === 'function', message)

/** What has a `factory`. */
export const pluginModule = having('factory', 'must be a plugin: an object with a factory function')

const agentPlugin = z
  .object({ id: filled, plugin: pluginModule, config: z.object({}), factory: z.unknown() })
  .partial()
  .refine(
    ({ id, plugin, factory }) => (id || plugin) && !factory,
    'must be { plugin, config? } or { id, config? }',
  )

const text = z.string().optional()
const count = z
  .int()
  .min(1)
  .max(2 ** 31 - 1)
  .optional()

const hostOptions = z.object({
  agents: z
    .array(
      z.object({
        id: agentId,
        name: filled.optional(),
        description: text,
        image: text,
        instructions: text,
        plugins: z.array(agentPlugin),
      }),
    )
    .refine(
      (agents) => new Set(agents.map(({ id }) => id)).size === agents.length,
      'has an id twice',
    ),
  storage: having(
    'storeEvent',
    'must be from memoryStorage or sqliteStorage, or have their methods',
  ).optional(),
  plugins: z
    .array(pluginModule.refine((plugin) => fieldOf(plugin, 'id'), 'needs an id'))
    .optional(),
  pluginsDir: text,
  configDefaults: z.boolean().optional(),
  maxDepth: count,
  maxEvents: count,
  timeoutMs: count,
  logger: having('error', 'needs error(fields, message)').optional(),
})

const publishOptions = z.object({
  agentId: text,
  channelId: filled,
  threadId: filled.optional(),
  signal: having('addEventListener', 'must be an AbortSignal').optional(),
})

/** Throws on options that could never work. */
export const checkHostOptions = (options: unknown): void =>
  void parse(hostOptions, options, 'INVALID_ARGUMENT', 'createHost')

/** Throws unless the options say where an event goes. */
export const checkPublishOptions = (options: unknown = {}): void =>
  void parse(publishOptions, options, 'INVALID_ARGUMENT', 'publish')
