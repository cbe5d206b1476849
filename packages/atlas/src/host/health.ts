import { messageOf } from '../errors'
import type { AtlasPlugin, PluginHealthResult, PluginType } from '../types'
import { attempt } from './deadline'
import { type HostOptions, resolveSettings, type Settings } from './options'
import { callOf, type Entry } from './registry'

/** One plugin's health. */
export interface PluginHealth extends PluginHealthResult {
  status: 'healthy' | 'unhealthy'
}

/** Probes the plugins, on a timer and when asked. */
export interface HealthMonitor {
  check(): Promise<Record<string, PluginHealth>>
  /** Ends the timer, and waits for a probe that is running. */
  stop(): Promise<unknown>
}

async function probe(plugin: AtlasPlugin<unknown>, ms: number): Promise<PluginHealthResult> {
  const what = callOf(plugin, 'healthCheck')
  try {
    const result = await attempt(ms, what, () => plugin.healthCheck?.())
    if (!plugin.healthCheck) return { healthy: true }
    if (typeof result?.healthy === 'boolean') return result
    return { healthy: false, message: `${what} must give { healthy: true or false }` }
  } catch (error) {
    return { healthy: false, message: messageOf(error) }
  }
}

/** Starts the timer, which does not keep the process alive. `repair` runs before each sweep. */
export function monitorHealth(
  settings: Settings,
  entries: readonly Entry[],
  repair: () => Promise<void>,
): HealthMonitor {
  const { log, lifecycleTimeoutMs, healthIntervalMs } = settings
  const unhealthy = new Set<Entry>()
  let sweep: Promise<Record<string, PluginHealth>> | undefined

  async function checkOne(entry: Entry): Promise<[string, PluginHealth]> {
    const { plugin, faults } = entry
    const result = faults.size
      ? { healthy: false, message: [...faults.values()].map(messageOf).join('; ') }
      : await probe(plugin, lifecycleTimeoutMs)
    const fields = { pluginId: plugin.id, reason: result.message }
    if (result.healthy && unhealthy.delete(entry)) log('info', 'A plugin is healthy again', fields)
    if (!result.healthy && !unhealthy.has(entry)) log('warn', 'A plugin is unhealthy', fields)
    if (!result.healthy) unhealthy.add(entry)
    return [plugin.id, { ...result, status: result.healthy ? 'healthy' : 'unhealthy' }]
  }

  // Callers share a sweep, so that slow probes can't pile up.
  function check(): Promise<Record<string, PluginHealth>> {
    sweep ??= repair()
      .then(() => Promise.all(entries.map(checkOne)))
      .then((results) => {
        sweep = undefined
        return Object.fromEntries(results)
      })
    return sweep
  }

  const timer = setInterval(check, healthIntervalMs).unref()
  return {
    check,
    async stop() {
      clearInterval(timer)
      return sweep
    },
  }
}

/** What {@link listPlugins} tells of one plugin. */
export interface PluginSummary {
  id: string
  name: string | undefined
  types: readonly PluginType[]
  version: string
  /** Absent if the plugin has no `healthCheck`. */
  health: PluginHealthResult | undefined
}

/** Checks a configuration's plugins and probes them, without starting any. */
export async function listPlugins(config: HostOptions): Promise<PluginSummary[]> {
  const { plugins, lifecycleTimeoutMs } = resolveSettings(config)
  return Promise.all(
    plugins.map(async (plugin) => {
      const { id, name, types, version } = plugin
      const health = plugin.healthCheck && (await probe(plugin, lifecycleTimeoutMs))
      return { id, name, types, version, health }
    }),
  )
}
