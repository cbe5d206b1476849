// biome-ignore lint/suspicious/noTsIgnore: it fails only where Hono is not installed
/** @ts-ignore A plugin with no routes must compile without Hono. Only this form of comment is published. */
import type { Hono } from 'hono'
import type { PluginDBConnection, PluginExploreBackend, PluginTool } from './context'
import type { AtlasPluginBase } from './plugin'

/** A database's kind: one that Atlas knows, or your own. */
export type PluginDBType =
  'postgres' | 'mysql' | 'clickhouse' | 'snowflake' | 'duckdb' | 'bigquery' | (string & {})

/** A SQL dialect's name: one that Atlas's parser knows, where case matters, or any other. */
export type ParserDialect =
  | 'Athena'
  | 'BigQuery'
  | 'Db2'
  | 'FlinkSQL'
  | 'Hive'
  | 'MariaDb'
  | 'MySQL'
  | 'NoQL'
  | 'PostgresQL'
  | 'Redshift'
  | 'Snowflake'
  | 'SQLite'
  | 'TransactSQL'
  | 'Trino'
  | (string & {})

/** A table, described in YAML that has at least `table`. */
export interface PluginEntity {
  name: string
  yaml: string
}

/** Entities, or a function that gives them at start-up. */
export type EntityProvider =
  readonly PluginEntity[] | (() => readonly PluginEntity[] | Promise<readonly PluginEntity[]>)

/** What a datasource's own `validate` gives. */
export interface QueryValidationResult {
  valid: boolean
  reason?: string | undefined
}

/** Connects a database. */
export interface AtlasDatasourcePlugin<Config = undefined> extends AtlasPluginBase<Config> {
  connection: {
    create(): PluginDBConnection | Promise<PluginDBConnection>
    dbType: PluginDBType
    /** Replaces every SQL check, `forbiddenPatterns` and the row limit included. */
    validate?(query: string): QueryValidationResult | Promise<QueryValidationResult>
    /** The dialect to parse, where it is not that of `dbType`. */
    parserDialect?: ParserDialect
    /** A query that matches one is refused. */
    forbiddenPatterns?: readonly RegExp[]
  }
  /** With any, queries may read their tables alone. */
  entities?: EntityProvider
  /** Advice on the SQL dialect, for the agent's prompt. */
  dialect?: string
}

/** Adds text to the agent's prompt. */
export interface AtlasContextPlugin<Config = undefined> extends AtlasPluginBase<Config> {
  contextProvider: {
    load(): Promise<string> | string
    /** Drops what `load` has cached. */
    refresh?(): Promise<void> | void
  }
}

/** Adds a way to talk to the agent. */
export interface AtlasInteractionPlugin<Config = undefined> extends AtlasPluginBase<Config> {
  /** Mounted at `/api/plugins/<id>`, with no authentication but your own. */
  routes?: (app: Hono) => unknown
}

/** Who must agree to an action: no one, an admin, or an owner who did not ask for it. */
export type ActionApprovalMode = 'auto' | 'manual' | 'admin-only'

/** A tool that has side effects. */
export interface PluginAction {
  name: string
  description: string
  tool: PluginTool
  /** A category, such as `jira:create`. */
  actionType: string
  reversible: boolean
  defaultApproval: ActionApprovalMode
  /** Keys of the plugin's config, or environment variables, that must have a value. */
  requiredCredentials: readonly string[]
}

/** Lets the agent act. */
export interface AtlasActionPlugin<Config = undefined> extends AtlasPluginBase<Config> {
  actions: readonly PluginAction[]
}

/** Isolates the agent's shell commands. */
export interface AtlasSandboxPlugin<Config = undefined> extends AtlasPluginBase<Config> {
  sandbox: {
    create(semanticRoot: string): PluginExploreBackend | Promise<PluginExploreBackend>
    /** The highest is tried first. Default 60. */
    priority?: number
  }
  /** For people to read. Nothing enforces it. */
  security?: {
    networkIsolation?: boolean
    filesystemIsolation?: boolean
    unprivilegedExecution?: boolean
    description?: string
  }
}

/** A plugin of any type. */
export type AtlasPlugin<Config = undefined> =
  | AtlasDatasourcePlugin<Config>
  | AtlasContextPlugin<Config>
  | AtlasInteractionPlugin<Config>
  | AtlasActionPlugin<Config>
  | AtlasSandboxPlugin<Config>
