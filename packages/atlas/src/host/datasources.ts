import { ensure, failure } from '../errors'
import { isDatasourcePlugin } from '../helpers'
import { type Admitted, admit, type Policy } from '../sql/admit'
import { dialectOf } from '../sql/dialect'
import { createParser } from '../sql/parser'
import type {
  AtlasDatasourcePlugin,
  AtlasPluginContext,
  PluginDBConnection,
  PluginQueryResult,
} from '../types'
import { isFunction, isText, quote } from '../values'
import { acquire, attempt, once } from './deadline'
import { loadTables } from './entities'
import type { Hooks } from './hooks'
import { stop } from './lifecycle'
import type { Settings } from './options'
import { callOf, type Entry, ignore, notFound, notStarted, running, wire } from './registry'

/** What `query` gives. `metadata` is there if a `beforeQuery` hook put anything in it. */
export interface HostQueryResult extends PluginQueryResult {
  metadata?: Record<string, unknown>
}

/** The datasources of one host. */
export interface Datasources {
  connections: AtlasPluginContext['connections']
  /** Opens each one that is not open. One that fails is also tried again at its next query. */
  open(): Promise<void>
  query(connectionId: string, sql: string): Promise<HostQueryResult>
  close(): Promise<void>
}

type Source = Entry<AtlasDatasourcePlugin<unknown>>

interface Opened {
  entry: Source
  connection: PluginDBConnection
  tables: Policy['tables']
}

/** Nothing is opened until `open`. */
export function createDatasources(
  settings: Settings,
  entries: readonly Entry[],
  hooks: Hooks,
): Datasources {
  const { log, lifecycleTimeoutMs, hookTimeoutMs, timeoutMs, rowLimit, maxRows } = settings
  const parser = createParser()
  const openers = new Map<string, () => Promise<Opened>>()
  const opened = new Map<string, Opened>()

  async function open(entry: Source): Promise<Opened> {
    const { plugin } = entry
    const tables = await attempt(lifecycleTimeoutMs, callOf(plugin, 'entities'), () =>
      loadTables(plugin),
    )
    if (plugin.entities && !tables.length) {
      log('warn', 'A datasource gave no entities, so any table may be read', {
        pluginId: plugin.id,
      })
    }
    const what = callOf(plugin, 'connection.create')
    const connection = await acquire(lifecycleTimeoutMs, what, () => plugin.connection.create())
    ensure(isFunction(connection?.query), 'PLUGIN_FAILED', `${what} must give { query, close }`)
    opened.set(plugin.id, { entry, connection, tables })
    return { entry, connection, tables }
  }

  async function find(id: string): Promise<Opened> {
    const opener = openers.get(id)
    if (opener) {
      return opener().catch((error) => {
        throw failure('UNAVAILABLE', `The datasource ${quote(id)} is not connected`, error)
      })
    }
    const failed = entries.find(({ plugin }) => plugin.id === id && isDatasourcePlugin(plugin))
    throw failed ? notStarted(failed) : notFound('datasource', id, openers.keys())
  }

  async function check({ entry: { plugin }, tables }: Opened, sql: string): Promise<Admitted> {
    const { connection } = plugin
    ensure(isText(sql), 'QUERY_REJECTED', 'The query must be text that is not blank')
    if (!connection.validate) {
      const { forbiddenPatterns = [] } = connection
      const dialect = dialectOf(connection)
      return admit(sql, { parser, dialect, tables, forbiddenPatterns, rowLimit, maxRows })
    }
    const what = callOf(plugin, 'connection.validate')
    const validate = (): ReturnType<NonNullable<typeof connection.validate>> | undefined =>
      connection.validate?.(sql)
    const verdict = await attempt(hookTimeoutMs, what, validate, 'QUERY_REJECTED')
    ensure(
      verdict?.valid === true,
      'QUERY_REJECTED',
      verdict?.reason ?? `${what} refused the query`,
    )
    return { sql }
  }

  return {
    connections: {
      get(id) {
        const connection = opened.get(id)?.connection
        if (!connection) throw notFound('open connection', id, opened.keys())
        return connection
      },
      list: () => [...opened.keys()],
    },
    async open() {
      for (const entry of running(entries, isDatasourcePlugin)) {
        const opener =
          openers.get(entry.plugin.id) ??
          once(() => wire(log, entry, 'connection', () => open(entry)))
        openers.set(entry.plugin.id, opener)
        await opener().catch(ignore)
      }
    },
    async query(connectionId, asked) {
      const source = await find(connectionId)
      const metadata: Record<string, unknown> = {}
      const first = await check(source, asked)
      const context = { sql: asked, connectionId, metadata }
      const rewritten = await hooks.rewrite('beforeQuery', context, 'sql')
      const { sql, keep } = rewritten === asked ? first : await check(source, rewritten)

      const what = callOf(source.entry.plugin, 'query')
      const start = performance.now()
      const given = await attempt(timeoutMs, what, () => source.connection.query(sql, timeoutMs))
      const durationMs = Math.round(performance.now() - start)
      ensure(Array.isArray(given?.rows), 'PLUGIN_FAILED', `${what} must give { columns, rows }`)
      const result: PluginQueryResult = { columns: given.columns, rows: given.rows.slice(0, keep) }
      if (result.rows.length < given.rows.length || given.truncated === true)
        result.truncated = true
      await hooks.notify('afterQuery', {
        sql,
        connectionId,
        result: { ...result, rows: [...result.rows] },
        durationMs,
      })
      return Object.keys(metadata).length ? { ...result, metadata } : result
    },
    async close() {
      for (const { entry, connection } of [...opened.values()].reverse()) {
        await stop(settings, entry, 'connection.close', () => connection.close())
      }
      opened.clear()
      await parser.close()
    },
  }
}
