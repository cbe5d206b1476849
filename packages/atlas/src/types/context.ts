/** A query's result. */
export interface PluginQueryResult {
  columns: string[]
  rows: Record<string, unknown>[]
  /** `true` if rows were left out, by the host's row limit or by the connection. */
  truncated?: boolean | undefined
}

/** An open connection to a datasource. */
export interface PluginDBConnection {
  query(sql: string, timeoutMs?: number): Promise<PluginQueryResult>
  close(): Promise<void>
}

/** A command's result. */
export interface PluginExecResult {
  stdout: string
  stderr: string
  exitCode: number
}

/** Runs shell commands in isolation. */
export interface PluginExploreBackend {
  exec(command: string): Promise<PluginExecResult>
  close?(): Promise<void>
}

/** Takes a message, or fields and a message, as pino does. */
export interface PluginLogMethod {
  (message: string): void
  (fields: object, message?: string): void
}

/** A logger whose entries carry the plugin's id. */
export interface PluginLogger {
  debug: PluginLogMethod
  info: PluginLogMethod
  warn: PluginLogMethod
  error: PluginLogMethod
}

/** An AI SDK tool, such as `tool()` gives. It is declared by shape, so that any version fits. */
export interface PluginTool {
  description?: unknown
  inputSchema?: unknown
  /** The name of `inputSchema` before AI SDK 5. */
  parameters?: unknown
  execute?: ((input: never, options: never) => unknown) | undefined
}

/** A tool that a plugin gives to the agent. */
export interface PluginToolRegistration {
  name: string
  description: string
  tool: PluginTool
}

/** What `initialize` is given. */
export interface AtlasPluginContext {
  /** The host's own Postgres, if it has one. */
  db: {
    query(sql: string, params?: unknown[]): Promise<{ rows: Record<string, unknown>[] }>
    execute(sql: string, params?: unknown[]): Promise<void>
  } | null
  /** The datasources, by plugin id. They are there once every `initialize` has ended. */
  connections: { get(id: string): PluginDBConnection; list(): string[] }
  tools: { register(tool: PluginToolRegistration): void }
  logger: PluginLogger
  /** The host's configuration. */
  config: Record<string, unknown>
}
