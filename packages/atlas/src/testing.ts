import { AtlasError } from './errors'
import type {
  AtlasPluginContext,
  PluginDBConnection,
  PluginExecResult,
  PluginExploreBackend,
  PluginLogger,
  PluginLogMethod,
  PluginQueryResult,
  PluginToolRegistration,
} from './types'
import { hasFields, quote } from './values'

/** One entry of a mock logger. */
export interface CapturedLog {
  level: keyof PluginLogger
  msg: string
  obj?: Record<string, unknown>
}

/** Gives a logger that adds its entries to `logs`. */
export function createMockLogger(logs: CapturedLog[] = []): {
  logger: PluginLogger
  logs: CapturedLog[]
} {
  const at =
    (level: CapturedLog['level']): PluginLogMethod =>
    (first: unknown, msg: string = '') => {
      const isFields = typeof first === 'object' && hasFields(first)
      logs.push(isFields ? { level, msg, obj: first } : { level, msg: String(first) })
    }
  const logger = { debug: at('debug'), info: at('info'), warn: at('warn'), error: at('error') }
  return { logger, logs }
}

/** What {@link createMockContext} replaces. */
export type MockContextOverrides = Partial<Omit<AtlasPluginContext, 'connections'>> & {
  connections?: Partial<AtlasPluginContext['connections']>
}

/** A tool that was registered with a mock context. */
export type RegisteredTool = PluginToolRegistration

/** What {@link createMockContext} gives. */
export interface MockContextResult {
  ctx: AtlasPluginContext
  logs: CapturedLog[]
  registeredTools: RegisteredTool[]
}

/** Gives a context for `initialize`, with no database or connection, and what it has been told. */
export function createMockContext(overrides: MockContextOverrides = {}): MockContextResult {
  const { logger, logs } = createMockLogger()
  const registeredTools: RegisteredTool[] = []
  const get = (id: string): never => {
    throw new AtlasError(
      'NOT_FOUND',
      `The mock has no connection ${quote(id)}. Override connections`,
    )
  }
  const ctx: AtlasPluginContext = {
    db: overrides.db ?? null,
    connections: { get, list: () => [], ...overrides.connections },
    tools: overrides.tools ?? { register: (tool) => void registeredTools.push(tool) },
    logger: overrides.logger ?? logger,
    config: overrides.config ?? {},
  }
  return { ctx, logs, registeredTools }
}

/** A connection that records its calls. */
export interface MockConnection extends PluginDBConnection {
  queryCalls: { sql: string; timeoutMs?: number | undefined }[]
  closed: boolean
  /** Sets what queries give from now on, and cancels a pending error. */
  mockQueryResult(result: PluginQueryResult): void
  /** Makes the next query alone fail. */
  mockQueryError(error: Error): void
}

/** The options of {@link createMockConnection}. */
export interface MockConnectionOptions {
  queryResult?: PluginQueryResult
  queryError?: Error
}

/** Gives a connection that answers with `queryResult`, after failing once with `queryError`. */
export function createMockConnection(options: MockConnectionOptions = {}): MockConnection {
  const script = scripted(options.queryResult ?? { columns: [], rows: [] }, options.queryError)
  const mock: MockConnection = {
    queryCalls: [],
    closed: false,
    mockQueryResult: script.give,
    mockQueryError: script.failOnce,
    query(sql, timeoutMs) {
      mock.queryCalls.push({ sql, timeoutMs })
      return script.next()
    },
    async close() {
      mock.closed = true
    },
  }
  return mock
}

/** A sandbox backend that records its commands. */
export interface MockExploreBackend extends Required<PluginExploreBackend> {
  execCalls: string[]
  closed: boolean
  /** Sets what commands give from now on, and cancels a pending error. */
  mockExecResult(result: PluginExecResult): void
  /** Makes the next command alone fail. */
  mockExecError(error: Error): void
}

/** The options of {@link createMockExploreBackend}. */
export interface MockExploreBackendOptions {
  execResult?: PluginExecResult
  execError?: Error
}

/** Gives a backend that answers with `execResult`, after failing once with `execError`. */
export function createMockExploreBackend(
  options: MockExploreBackendOptions = {},
): MockExploreBackend {
  const { execResult = { stdout: '', stderr: '', exitCode: 0 }, execError } = options
  const script = scripted(execResult, execError)
  const mock: MockExploreBackend = {
    execCalls: [],
    closed: false,
    mockExecResult: script.give,
    mockExecError: script.failOnce,
    exec(command) {
      mock.execCalls.push(command)
      return script.next()
    },
    async close() {
      mock.closed = true
    },
  }
  return mock
}

interface Script<Result> {
  give(result: Result): void
  failOnce(error: Error): void
  next(): Promise<Result>
}

function scripted<Result>(result: Result, error: Error | undefined): Script<Result> {
  const state = { result, error }
  return {
    give: (result) => void Object.assign(state, { result, error: undefined }),
    failOnce: (error) => void Object.assign(state, { error }),
    async next() {
      const { error } = state
      state.error = undefined
      if (error) throw error
      return state.result
    },
  }
}
