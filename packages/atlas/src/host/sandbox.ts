import { AtlasError, ensure, messageOf } from '../errors'
import { isSandboxPlugin } from '../helpers'
import {
  type AtlasSandboxPlugin,
  type PluginExecResult,
  type PluginExploreBackend,
  SANDBOX_DEFAULT_PRIORITY,
} from '../types'
import { isFunction, isText } from '../values'
import { acquire, attempt, once } from './deadline'
import type { Hooks } from './hooks'
import { stop } from './lifecycle'
import type { Settings } from './options'
import { callOf, type Entry, running, wire } from './registry'

/** Runs commands in the best sandbox that starts. */
export interface Sandbox {
  explore(command: string): Promise<PluginExecResult>
  close(): Promise<void>
}

type Candidate = Entry<AtlasSandboxPlugin<unknown>>

const priorityOf = ({ plugin }: Candidate): number =>
  plugin.sandbox.priority ?? SANDBOX_DEFAULT_PRIORITY

/** The sandbox is picked at the first command, and kept. */
export function createSandbox(
  settings: Settings,
  entries: readonly Entry[],
  hooks: Hooks,
): Sandbox {
  const { log, lifecycleTimeoutMs, timeoutMs, semanticRoot } = settings
  let picked: { entry: Candidate; backend: PluginExploreBackend } | undefined

  async function create({ plugin }: Candidate): Promise<PluginExploreBackend> {
    const what = callOf(plugin, 'sandbox.create')
    const backend = await acquire(lifecycleTimeoutMs, what, () =>
      plugin.sandbox.create(semanticRoot),
    )
    ensure(isFunction(backend?.exec), 'PLUGIN_FAILED', `${what} must give { exec }`)
    return backend
  }

  const pick = once(async () => {
    const candidates = running(entries, isSandboxPlugin)
    const reasons: string[] = []
    for (const entry of candidates.sort((a, b) => priorityOf(b) - priorityOf(a))) {
      try {
        picked = { entry, backend: await wire(log, entry, 'sandbox', () => create(entry)) }
        return picked
      } catch (error) {
        reasons.push(messageOf(error))
      }
    }
    const why = reasons.join('; ') || 'no sandbox plugin is running'
    throw new AtlasError('NO_SANDBOX', `There is no sandbox to run the command in: ${why}`)
  })

  return {
    async explore(asked) {
      ensure(isText(asked), 'INVALID_INPUT', 'The command must be text that is not blank')
      const command = await hooks.rewrite('beforeExplore', { command: asked }, 'command')
      const { entry, backend } = await pick()
      const what = callOf(entry.plugin, 'exec')
      const result = await attempt(timeoutMs, what, () => backend.exec(command))
      const message = `${what} must give { stdout, stderr, exitCode }`
      ensure(typeof result?.exitCode === 'number', 'PLUGIN_FAILED', message)
      const { stdout = '', stderr = '', exitCode } = result
      if (exitCode === 0) {
        await hooks.notify('afterExplore', { command, output: stdout || '(no output)' })
      }
      return { stdout, stderr, exitCode }
    },
    async close() {
      if (picked)
        await stop(settings, picked.entry, 'backend.close', () => picked?.backend.close?.())
    },
  }
}
