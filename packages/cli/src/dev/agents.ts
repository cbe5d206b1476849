import { basename } from 'node:path'
import type { Plugin } from '@plugwire/openbot'
import {
  type AgentDefinition,
  createHost,
  loadAgent,
  type OpenBotHost,
} from '@plugwire/openbot/host'
import { misuse, reasonOf } from '../errors'
import { warn } from '../output'
import { loadModule } from '../project/load-module'
import { gallery } from './gallery'
import type { Setup } from './types'

/** The agents that the page can chat with. */
export interface Agents {
  host: OpenBotHost
  listed: Setup['agents']
  /** What the host last logged. */
  lastFailure(): string
}

const isPlugin = (value: unknown): value is Plugin =>
  typeof value === 'object' &&
  value !== null &&
  'factory' in value &&
  typeof value.factory === 'function'

async function loadPlugin(path: string): Promise<Plugin> {
  const loaded = await loadModule(path)
  // OpenBot reads the first two alone.
  const exported = [loaded.plugin, loaded.default, ...Object.values(loaded)]
  const plugin = exported.find(isPlugin)
  if (!plugin) throw misuse(`${path} exports no OpenBot plugin: an object with a factory`)
  return { ...plugin, id: plugin.id ?? basename(path).replace(/\.\w+$/, '') }
}

/** Hosts the user's agent, if there is one, and the gallery. Their storage is in memory. */
export async function startAgents(
  paths: readonly string[],
  agentFile: string | undefined,
): Promise<Agents> {
  const plugins: Plugin[] = []
  for (const path of paths) plugins.push(await loadPlugin(path))

  const agents: (AgentDefinition & { name: string })[] = [
    { id: 'gallery', name: gallery.name, plugins: [{ plugin: gallery }] },
  ]
  const [first] = plugins
  const own = agentFile
    ? await loadAgent(agentFile).catch((error) => Promise.reject(misuse(reasonOf(error))))
    : first && { name: first.name || first.id, plugins: plugins.map((plugin) => ({ plugin })) }
  if (own) agents.unshift({ ...own, id: 'dev' })

  let failure = ''
  function error({ err }: Record<string, unknown>, message: string): void {
    failure = `${message}: ${reasonOf(err)}`
    const stack = typeof err === 'object' && err !== null && 'stack' in err ? err.stack : undefined
    warn(`${message}: ${stack ?? reasonOf(err)}`)
  }
  // OpenBot adds no defaults, so a plugin must not come to rely on them here.
  const host = await createHost({ agents, plugins, configDefaults: false, logger: { error } })
  return { host, listed: agents.map(({ id, name }) => ({ id, name })), lastFailure: () => failure }
}
