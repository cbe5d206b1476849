import { ensure } from '../errors'
import { isContextPlugin, isDatasourcePlugin } from '../helpers'
import type { AtlasContextPlugin } from '../types'
import { isText } from '../values'
import { attempt } from './deadline'
import type { Settings } from './options'
import { callOf, type Entry, ignore, running, wire } from './registry'

/** The text that plugins add to the agent's prompt. */
export interface Prompt {
  /** Loads each provider that is not loaded, or with `refresh` all. One that fails keeps its text. */
  load(refresh: boolean): Promise<void>
  text(): string
}

/** The providers' texts come first, and then the datasources' dialect hints. */
export function createPrompt(
  { log, lifecycleTimeoutMs }: Settings,
  entries: readonly Entry[],
): Prompt {
  const texts = new Map<Entry<unknown>, string>()
  let loading = Promise.resolve()

  async function loadOne(
    entry: Entry<AtlasContextPlugin<unknown>>,
    refresh: boolean,
  ): Promise<void> {
    const { contextProvider: provider } = entry.plugin
    const call = (name: 'load' | 'refresh'): Promise<unknown> =>
      attempt<unknown>(lifecycleTimeoutMs, callOf(entry.plugin, name), () => provider[name]?.())
    if (refresh) await call('refresh')
    const text = await call('load')
    ensure(
      typeof text === 'string',
      'PLUGIN_FAILED',
      `${callOf(entry.plugin, 'load')} must give text`,
    )
    texts.set(entry, text)
  }

  return {
    load(refresh) {
      // In turn, so that a slow old load can't replace a newer text.
      loading = loading.then(async () => {
        for (const entry of running(entries, isContextPlugin)) {
          if (!refresh && texts.has(entry) && !entry.faults.has('context')) continue
          await wire(log, entry, 'context', () => loadOne(entry, refresh)).catch(ignore)
        }
      })
      return loading
    },
    text() {
      const hints = running(entries, isDatasourcePlugin).map(
        ({ plugin: { id, dialect } }) => isText(dialect) && `SQL dialect of ${id}: ${dialect}`,
      )
      return [...entries.map((entry) => texts.get(entry)), ...hints].filter(isText).join('\n\n')
    },
  }
}
