import { Console } from 'node:console'
import { existsSync } from 'node:fs'
import {
  type AtlasConfig,
  applyMigrations,
  type Database,
  listPlugins,
  type MigrationStep,
  previewMigrations,
} from '@plugwire/atlas/host'
import { detect } from 'package-manager-detector'
import pg from 'pg'
import { CommandError, misuse, reasonOf } from '../errors'
import { type Piece, print, printJson, printTable, warn } from '../output'
import { loadModule } from '../project/load-module'
import { run } from '../project/run'

interface Options {
  config?: string
  apply?: true
  json?: true
}

async function loadConfig(given: string | undefined): Promise<AtlasConfig> {
  const path =
    given ?? ['ts', 'js', 'mjs'].map((extension) => `atlas.config.${extension}`).find(existsSync)
  if (!path) throw misuse('There is no atlas.config.ts here. Run this beside it, or pass --config')
  // What a plugin logs must stay out of the report, which may be JSON or SQL.
  globalThis.console = new Console(process.stderr)
  const loaded = await loadModule(path)
  const config = loaded.default ?? (loaded.plugins && loaded)
  if (!config || typeof config !== 'object' || Array.isArray(config))
    throw new CommandError(1, `${path} must have: export default defineConfig({ plugins })`)
  return config as AtlasConfig
}

/** `plugwire plugin list`. */
export async function list({ config, json }: Options): Promise<void> {
  const plugins = await listPlugins(await loadConfig(config))
  if (json) return printJson({ ok: true, plugins })
  if (!plugins.length) return print('No plugins are configured.')
  printTable([
    ['Name', 'ID', 'Type', 'Version', 'Health'].map((head) => ['bold', head]),
    ...plugins.map(({ id, name = id, types, version, health }): Piece[] => {
      const ill: Piece = ['red', ['unhealthy', health?.message].filter(Boolean).join(': ')]
      return [
        name,
        id,
        types.join(', '),
        version,
        health ? (health.healthy ? ['green', 'healthy'] : ill) : ['dim', 'no check'],
      ]
    }),
  ])
}

/** `plugwire plugin add`. */
export async function add(name: string): Promise<void> {
  if (!name.trim() || name.startsWith('-'))
    throw misuse("A package's name can't be blank or start with -")
  if (!existsSync('package.json'))
    throw misuse("There is no package.json here. Run this in your project's folder")
  const manager = (await detect())?.name ?? 'npm'
  await run(manager, [manager === 'npm' ? 'install' : 'add', name])
  print(['green', `Added ${name}.`], ' Import it in atlas.config.ts, and list it in plugins.')
}

function connect(url: string | undefined): Database | undefined {
  if (!url) return undefined
  const pool = new pg.Pool({ connectionString: url, max: 1, connectionTimeoutMillis: 10_000 })
  // The query that is running reports a lost connection.
  return pool.on('error', () => {})
}

/** `plugwire migrate`. */
export async function migrate({ config, apply, json }: Options): Promise<void> {
  const { plugins = [], db: own } = await loadConfig(config)
  const db = own ?? connect(process.env.DATABASE_URL)
  if (apply && !db) throw misuse('--apply needs DATABASE_URL, in the environment or .env')

  let steps: MigrationStep[] = await previewMigrations(plugins)
  let isCompared = false
  try {
    if (db) steps = await (apply ? applyMigrations : previewMigrations)(plugins, db)
    isCompared = Boolean(db)
  } catch (error) {
    if (apply) throw error
    warn(reasonOf(error))
  }
  if (json) return printJson({ ok: true, applied: Boolean(apply), compared: isCompared, steps })
  // As comments, so that the output is SQL.
  for (const { sql } of steps) print(sql, '\n')
  if (!steps.length) return print(['dim', '-- There is nothing to migrate.'])
  const preview = `-- A preview${isCompared ? '' : ', for an empty database'}. Run it with --apply.`
  print(apply ? ['green', '-- Applied.'] : ['dim', preview])
}
