import { AtlasError, messageOf } from '../errors'
import type { AtlasPlugin, AtlasPluginBase } from '../types'
import { quote } from '../values'
import type { Log } from './logger'

/** A plugin, and how it has fared. */
export interface Entry<Plugin = AtlasPlugin<unknown>> {
  plugin: Plugin
  phase: 'registered' | 'initializing' | 'running' | 'failed' | 'teardown'
  /** What does not work now, by the name of the part. Any one makes the plugin unhealthy. */
  faults: Map<string, unknown>
}

/** The running plugins of one type. */
export const running = <Plugin extends AtlasPluginBase<unknown>>(
  entries: readonly Entry[],
  isOfType: (plugin: AtlasPluginBase<unknown>) => plugin is Plugin,
): Entry<Plugin>[] =>
  entries.filter(({ plugin, phase }) => phase === 'running' && isOfType(plugin)) as never

/** Names one of a plugin's functions in a message. */
export const callOf = ({ id }: { id: string }, name: string): string => `${name} of ${quote(id)}`

/** Sets up one part of a plugin, and records and logs whether that works. */
export async function wire<T>(
  log: Log,
  { plugin, faults }: Entry<{ id: string }>,
  part: string,
  work: () => Promise<T>,
): Promise<T> {
  try {
    const result = await work()
    faults.delete(part)
    return result
  } catch (err) {
    faults.set(part, err)
    log('error', messageOf(err), { pluginId: plugin.id, err })
    throw err
  }
}

/** For a promise from {@link wire}, whose failure has been logged. */
export const ignore = (): void => {}

/** The error for using a plugin that did not start. */
export function notStarted({ faults }: Entry<unknown>): AtlasError {
  const cause = faults.get('initialize')
  return new AtlasError('UNAVAILABLE', messageOf(cause), { cause })
}

/** The error for a name that nothing has. */
export const notFound = (noun: string, name: unknown, known: Iterable<string>): AtlasError =>
  new AtlasError(
    'NOT_FOUND',
    `There is no ${noun} ${quote(name)}. There are: ${[...known].join(', ') || 'none'}`,
  )
