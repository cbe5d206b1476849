import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import * as z from 'zod'
import { ensure, OpenBotError, parse } from '../errors'
import type { Plugin, PluginModule } from '../types/plugin'
import type { PluginRef } from '../types/storage'
import { checkConfig, withDefaults } from './config'
import { sourceOf } from './load-agent'
import { type AgentPlugin, type HostOptions, pluginModule } from './options'

/** One of an agent's plugins, found, and with its config checked. */
export interface ReadyPlugin {
  id: string
  plugin: PluginModule
  config: Record<string, unknown>
  /** The values of its config's passwords. */
  passwords: string[]
  /** For the storage, where other plugins can read it: with no password. */
  ref: PluginRef
}

/** A package's name, which can't lead out of the plugins' folder. */
const PACKAGE_NAME = /^(?:@\w[\w.-]*\/)?\w[\w.-]*$/

type GivenPlugin = PluginModule & Partial<Pick<Plugin, 'id'>>

const pluginOf = (entry: AgentPlugin): GivenPlugin | undefined =>
  'plugin' in entry ? entry.plugin : undefined

/** Gives the function that readies an agent's plugins. It rejects at the first that can't work. */
export function pluginFinder(
  options: HostOptions,
): (agentId: string, entries: readonly AgentPlugin[]) => Promise<ReadyPlugin[]> {
  const { agents, plugins = [], pluginsDir, configDefaults = true } = options
  const inline = agents.flatMap((agent) => agent.plugins.flatMap((entry) => pluginOf(entry) ?? []))
  const known = new Map([...inline, ...plugins].map((plugin: GivenPlugin) => [plugin.id, plugin]))

  async function find(id: string, subject: string): Promise<PluginModule> {
    const given = known.get(id)
    if (given) return given
    const file = pluginsDir && PACKAGE_NAME.test(id) ? resolve(pluginsDir, id, 'dist/index.js') : ''
    const hint = file ? `, and there is no ${file}` : '. Pass it in createHost({ plugins })'
    ensure(existsSync(file), 'INVALID_PLUGIN', `${subject} is unknown${hint}`)
    const loaded = await import(pathToFileURL(file).href).catch((cause) => {
      throw new OpenBotError('INVALID_PLUGIN', `${subject} failed to load: ${cause}`, { cause })
    })
    const plugin = loaded.plugin ?? loaded.default
    parse(pluginModule, plugin, 'INVALID_PLUGIN', `${subject}, in the export plugin or default`)
    return plugin
  }

  return async (agentId, entries) => {
    const ready: ReadyPlugin[] = []
    for (const entry of entries) {
      const given = pluginOf(entry)
      const id: string = entry.id ?? given?.id ?? given?.name ?? `plugin-${ready.length + 1}`
      const subject = `${sourceOf(entry)}The plugin ${JSON.stringify(id)} of ${JSON.stringify(agentId)}`
      const plugin = given ?? (await find(id, subject))
      ready.push(configure({ id, plugin, given: entry.config ?? {}, subject, configDefaults }))
    }
    return ready
  }
}

interface Found {
  id: string
  plugin: PluginModule
  given: Record<string, unknown>
  /** Starts a message about this plugin. */
  subject: string
  configDefaults: boolean
}

function configure({ id, plugin, given, subject, configDefaults }: Found): ReadyPlugin {
  const properties = Object.entries(plugin.configSchema?.properties ?? {})
  const config = plugin.configSchema
    ? checkConfig(plugin.configSchema, given, subject)
    : { ...given }
  const complete = withDefaults(plugin.configSchema, config)
  const hidden = properties.filter(([, it]) => it?.format === 'password').map(([key]) => key)
  const shown = Object.entries(given).filter(
    ([key, value]) => !hidden.includes(key) && isJson(value),
  )
  return {
    id,
    plugin,
    config: configDefaults ? complete : config,
    // A plugin that is given no default may still use its own.
    passwords: hidden.flatMap((key) => (key in complete ? `${complete[key]}` : [])),
    ref: shown.length ? { id, config: Object.fromEntries(shown) } : { id },
  }
}

/** A config that is given in code may hold a client or a function. */
function isJson(value: unknown): boolean {
  try {
    return JSON.stringify(value) !== undefined && z.json().safeParse(value).success
  } catch {
    return false
  }
}
