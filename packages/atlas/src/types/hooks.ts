import type { PluginQueryResult } from './context'

/** One hook. With no `matcher`, it always runs. */
export interface PluginHookEntry<Context = unknown, Mutation = unknown> {
  matcher?(context: Context): boolean
  // biome-ignore lint/suspicious/noConfusingVoidType: a handler with no `return` gives void
  handler(context: Context): Mutation | void | Promise<Mutation | void>
}

/** What `beforeQuery` sees. */
export interface QueryHookContext {
  sql: string
  connectionId?: string
  /** Keys that are put here reach the query's result. */
  metadata?: Record<string, unknown>
}

/** A rewrite of the SQL. */
export interface QueryHookMutation {
  sql: string
}

/** What `afterQuery` sees. `sql` is what was run, with its row limit. */
export interface AfterQueryHookContext extends QueryHookContext {
  result: PluginQueryResult
  durationMs: number
}

/** What `beforeExplore` sees. */
export interface ExploreHookContext {
  command: string
}

/** A rewrite of the command. */
export interface ExploreHookMutation {
  command: string
}

/** What `afterExplore` sees. */
export interface AfterExploreHookContext extends ExploreHookContext {
  output: string
}

/** What `onRequest` sees. Header names are in lower case. */
export interface RequestHookContext {
  path: string
  method: string
  headers: Record<string, string>
}

/** What `onResponse` sees. */
export interface ResponseHookContext {
  path: string
  method: string
  status: number
}

/** Who is calling a tool. `toolCallCount` starts at 1 in each conversation. */
export interface ToolCallSessionContext {
  userId?: string | undefined
  conversationId?: string | undefined
  toolCallCount: number
}

/** What `beforeToolCall` sees. */
export interface ToolCallHookContext {
  toolName: string
  args: Record<string, unknown>
  context: ToolCallSessionContext
}

/** What `afterToolCall` sees. */
export interface AfterToolCallHookContext extends ToolCallHookContext {
  result: unknown
  durationMs: number
}

/** A rewrite of a tool's input. */
export interface ToolCallArgsMutation {
  args: Record<string, unknown>
}

/** A rewrite of a tool's result. */
export interface ToolCallResultMutation {
  result: unknown
}

/** A plugin's hooks. Those that can rewrite refuse the call by throwing; the others only watch. */
export interface PluginHooks {
  beforeQuery?: readonly PluginHookEntry<QueryHookContext, QueryHookMutation>[]
  afterQuery?: readonly PluginHookEntry<AfterQueryHookContext>[]
  beforeExplore?: readonly PluginHookEntry<ExploreHookContext, ExploreHookMutation>[]
  afterExplore?: readonly PluginHookEntry<AfterExploreHookContext>[]
  beforeToolCall?: readonly PluginHookEntry<ToolCallHookContext, ToolCallArgsMutation>[]
  afterToolCall?: readonly PluginHookEntry<AfterToolCallHookContext, ToolCallResultMutation>[]
  onRequest?: readonly PluginHookEntry<RequestHookContext>[]
  onResponse?: readonly PluginHookEntry<ResponseHookContext>[]
}
