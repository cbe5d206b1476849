import { resolve } from 'node:path'
import { ensure } from '../errors'
import { type Database, expectDatabase } from '../migrations/database'
import type { ActionApprovalMode, AtlasPlugin } from '../types'
import { isRecord } from '../values'
import { APPROVAL_MODES, checkPlugins } from './check-plugins'
import { createLog, type HostLogger, type Log } from './logger'

/** The options of `createHost`. Each time is in milliseconds. */
export interface HostOptions {
  /** In the order of their start-up and their hooks. */
  plugins?: readonly AtlasPlugin<unknown>[]
  /** The host's own Postgres, for `ctx.db` and the plugins' tables. You end it. */
  db?: Database | null | undefined
  /** Pino-style. Default: the console, without `debug`. */
  logger?: HostLogger | undefined
  /** With `continue`, a plugin whose `initialize` fails is left out, as in Atlas. Default `stop`. */
  onInitializeError?: 'stop' | 'continue' | undefined
  /** Whether start-up applies the migrations to `db`. Default `true`. */
  migrate?: boolean | undefined
  /** Overrides `defaultApproval`: by `actionType`, else under `defaults`. */
  actions?: Record<string, { approval?: ActionApprovalMode | undefined }> | undefined
  /** The folder that sandboxes are given. Default `./semantic`. */
  semanticRoot?: string | undefined
  /** For a query that gives no plain number as its limit. Default 1,000, or `maxRows` if less. */
  rowLimit?: number | undefined
  /** For any query, whatever its own limit. Default 100,000, or `rowLimit` if more. */
  maxRows?: number | undefined
  /** For a query, a command, a tool or a route. Default 30,000. */
  timeoutMs?: number | undefined
  /** For each call that starts, probes or stops a plugin. Default 30,000. */
  lifecycleTimeoutMs?: number | undefined
  /** For each hook, and a datasource's `validate`. Default 5,000. */
  hookTimeoutMs?: number | undefined
  /** Between health probes. Default 60,000. */
  healthIntervalMs?: number | undefined
}

/** The contents of `atlas.config.ts`. Plugins find any other key in `ctx.config`. */
export type AtlasConfig = HostOptions & Record<string, unknown>

/** Types the contents of `atlas.config.ts`, which `createHost` takes as they are. */
export const defineConfig = (config: AtlasConfig): AtlasConfig => config

const NUMBERS = {
  rowLimit: 1000,
  maxRows: 100_000,
  timeoutMs: 30_000,
  lifecycleTimeoutMs: 30_000,
  hookTimeoutMs: 5000,
  healthIntervalMs: 60_000,
}

/** The options, checked and with their defaults. */
export type Settings = typeof NUMBERS & {
  plugins: readonly AtlasPlugin<unknown>[]
  db: Database | undefined
  log: Log
  carriesOn: boolean
  migrate: boolean
  actions: NonNullable<HostOptions['actions']>
  semanticRoot: string
  /** For `ctx.config`. */
  config: Record<string, unknown>
}

/** Throws on options that could never work. */
export function resolveSettings(options: HostOptions): Settings {
  ensure(isRecord(options as unknown), 'INVALID_CONFIG', 'createHost takes { plugins }')
  const { db, logger, ...config } = options
  const { plugins = [], onInitializeError = 'stop', migrate = true } = options
  const actions = options.actions ?? {}
  checkPlugins(plugins)
  if (db !== undefined && db !== null) expectDatabase(db)
  ensure(
    ['stop', 'continue'].includes(onInitializeError),
    'INVALID_CONFIG',
    'onInitializeError must be stop or continue',
  )
  for (const [type, rule] of Object.entries(actions)) {
    ensure(
      isRecord(rule as unknown) && [undefined, ...APPROVAL_MODES].includes(rule.approval),
      'INVALID_CONFIG',
      `actions.${type} must be { approval }, with one of: ${APPROVAL_MODES.join(', ')}`,
    )
  }
  const numbers = { ...NUMBERS }
  for (const name of Object.keys(NUMBERS) as (keyof typeof NUMBERS)[]) {
    const value = options[name] ?? NUMBERS[name]
    // A timer fires at once on anything larger.
    const isValid = Number.isInteger(value) && value > 0 && value < 2 ** 31
    ensure(isValid, 'INVALID_CONFIG', `${name} must be a whole number from 1 to ${2 ** 31 - 1}`)
    numbers[name] = value
  }
  if (numbers.rowLimit > numbers.maxRows) {
    ensure(
      !(options.rowLimit && options.maxRows),
      'INVALID_CONFIG',
      'rowLimit must not be over maxRows',
    )
    if (options.maxRows) numbers.rowLimit = numbers.maxRows
    else numbers.maxRows = numbers.rowLimit
  }
  return {
    ...numbers,
    plugins,
    db: db ?? undefined,
    log: createLog(logger),
    carriesOn: onInitializeError === 'continue',
    migrate,
    actions,
    semanticRoot: resolve(options.semanticRoot ?? 'semantic'),
    config,
  }
}
