import { ensure } from '../errors'
import { applyMigrations, previewMigrations } from '../migrations/migrate'
import type { PluginExecResult } from '../types'
import { type Actions, createActions } from './actions'
import { createDatasources, type HostQueryResult } from './datasources'
import { monitorHealth, type PluginHealth } from './health'
import { createHooks } from './hooks'
import { initialize, teardown } from './lifecycle'
import { type HostOptions, resolveSettings, type Settings } from './options'
import { createPrompt } from './prompt'
import type { Entry } from './registry'
import { createRoutes, errorResponse } from './routes'
import { createSandbox } from './sandbox'
import { createTools } from './tools'

/** Running plugins. Each refusal rejects with an `AtlasError`. */
export interface AtlasHost extends Actions {
  /** Checks a query, and runs it on the datasource plugin with this id. */
  query(connectionId: string, sql: string): Promise<HostQueryResult>
  /** Runs a command in a sandbox. */
  explore(command: string): Promise<PluginExecResult>
  /** The plugins' text for the agent's prompt. With `refresh`, the providers load it anew. */
  context(options?: { refresh?: boolean }): Promise<string>
  /** Serves the routes under `/api/plugins/<id>`. `env` becomes Hono's `c.env`. */
  fetch(request: Request, env?: object): Promise<Response>
  /** Probes every plugin now, and gives the results by id. */
  health(): Promise<Record<string, PluginHealth>>
  /** Refuses new calls, waits for the running ones, and tears down. It never rejects. */
  close(): Promise<void>
}

/**
 * Starts Atlas plugins, with no Atlas.
 *
 * @example
 * const host = await createHost({ plugins: [warehouse({ url })] })
 * const { rows } = await host.query('warehouse', 'SELECT count(*) FROM orders')
 */
export async function createHost(options: HostOptions): Promise<AtlasHost> {
  const settings = resolveSettings(options)
  await migrate(settings)

  const entries = settings.plugins.map(
    (plugin): Entry => ({ plugin, phase: 'registered', faults: new Map() }),
  )
  const hooks = createHooks(settings, entries)
  const datasources = createDatasources(settings, entries, hooks)
  const tools = createTools(settings, entries)
  const actions = createActions(settings, tools, hooks)
  const prompt = createPrompt(settings, entries)
  const routes = createRoutes(settings, entries, hooks)
  const sandbox = createSandbox(settings, entries, hooks)

  const { connections } = datasources
  try {
    await initialize(settings, entries, (entry) => ({ connections, tools: tools.registry(entry) }))
  } catch (error) {
    await teardown(settings, entries)
    throw error
  }
  const connect = (): Promise<void> => datasources.open().then(() => prompt.load(false))
  await connect()
  await routes.mount()
  const health = monitorHealth(settings, entries, connect)

  const calls = new Set<Promise<unknown>>()
  let closing: Promise<void> | undefined
  const tracked =
    <Args extends unknown[], Result>(work: (...args: Args) => Promise<Result>) =>
    async (...args: Args): Promise<Result> => {
      ensure(!closing, 'CLOSED', 'The host is closed')
      const call = work(...args)
      calls.add(call)
      return call.finally(() => calls.delete(call))
    }

  async function close(): Promise<void> {
    await Promise.allSettled([...calls, health.stop()])
    await sandbox.close()
    // Before the connections close, since a teardown may still use them.
    await teardown(settings, entries)
    await datasources.close()
  }

  const serve = tracked(routes.fetch)
  return {
    query: tracked(datasources.query),
    explore: tracked(sandbox.explore),
    context: tracked(async (options) => {
      if (options?.refresh) await prompt.load(true)
      return prompt.text()
    }),
    runAction: tracked(actions.runAction),
    approve: tracked(actions.approve),
    deny: tracked(actions.deny),
    pending: tracked(actions.pending),
    fetch: async (request, env) => (closing ? errorResponse(503, 'CLOSED') : serve(request, env)),
    health: tracked(health.check),
    close: () => (closing ??= close()),
  }
}

async function migrate({ plugins, db, log, migrate }: Settings): Promise<void> {
  if (db && migrate) return void (await applyMigrations(plugins, db))
  // A schema that can't work is refused now, and not on the day that there is a database.
  const steps = await previewMigrations(plugins)
  if (steps.length && !db) log('warn', 'Plugins declare tables, and the host has no db for them')
}
