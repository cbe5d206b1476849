import { AtlasError, messageOf } from '../errors'
import type { AtlasPluginContext } from '../types'
import { attempt } from './deadline'
import { pluginLogger } from './logger'
import type { Settings } from './options'
import { callOf, type Entry, ignore, wire } from './registry'

/** Initialises the plugins in order. Unless the host carries on, it stops at the first failure. */
export async function initialize(
  { db, config, log, lifecycleTimeoutMs, carriesOn }: Settings,
  entries: readonly Entry[],
  registries: (entry: Entry) => Pick<AtlasPluginContext, 'connections' | 'tools'>,
): Promise<void> {
  for (const entry of entries) {
    const { plugin } = entry
    const context: AtlasPluginContext = {
      db: db
        ? {
            query: (sql, params) => db.query(sql, params),
            execute: async (sql, params) => void (await db.query(sql, params)),
          }
        : null,
      ...registries(entry),
      logger: pluginLogger(log, plugin.id),
      config,
    }
    const what = callOf(plugin, 'initialize')
    entry.phase = 'initializing'
    try {
      await wire(log, entry, 'initialize', () =>
        attempt(lifecycleTimeoutMs, what, () => plugin.initialize?.(context)),
      )
      entry.phase = 'running'
    } catch (error) {
      entry.phase = 'failed'
      const { cause = error } = error as Error
      if (!carriesOn) throw new AtlasError('INITIALIZE_FAILED', messageOf(error), { cause })
    }
  }
}

/** Makes one call of a shutdown. It never rejects, so that the others are made too. */
export const stop = (
  { log, lifecycleTimeoutMs }: Settings,
  entry: Entry<{ id: string }>,
  name: string,
  work: () => unknown,
): Promise<unknown> =>
  wire(log, entry, name, () => attempt(lifecycleTimeoutMs, callOf(entry.plugin, name), work)).catch(
    ignore,
  )

/** Tears down, in reverse, every plugin whose `initialize` was reached. */
export async function teardown(settings: Settings, entries: readonly Entry[]): Promise<void> {
  for (const entry of entries.toReversed()) {
    if (entry.phase === 'registered') continue
    entry.phase = 'teardown'
    await stop(settings, entry, 'teardown', () => entry.plugin.teardown?.())
  }
}
