import {
  type AtlasDatasourcePlugin,
  type Context,
  definePlugin,
  type MiddlewareHandler,
  type ParserDialect,
  type PluginAction,
  type PluginToolRegistration,
  type Tool,
  type ToolSet,
} from '@plugwire/atlas'
import { type Tool as AiTool, type ToolSet as AiToolSet, tool } from '@plugwire/atlas/ai'
import type { Context as HonoContext, MiddlewareHandler as HonoHandler } from '@plugwire/atlas/hono'
import {
  createMockConnection,
  createMockContext,
  createMockExploreBackend,
  type MockConnectionOptions,
  type MockContextResult,
  type MockExploreBackendOptions,
  type RegisteredTool,
} from '@plugwire/atlas/testing'
import type {
  PluginCacheBackend,
  PluginCacheEntry,
  ParserDialect as TypesDialect,
} from '@plugwire/atlas/types'
import type { ToolSet as SdkToolSet } from 'ai'
import { expectTypeOf, it } from 'vitest'
import { z } from 'zod'

it("has Hono's types at the root", () => {
  expectTypeOf<Context>().toEqualTypeOf<HonoContext>()
  expectTypeOf<MiddlewareHandler>().toEqualTypeOf<HonoHandler>()
  expectTypeOf<Context['req']['path']>().toBeString()
})

it("has the AI SDK's types at the root and in /ai", () => {
  const echo = tool({ inputSchema: z.object({ a: z.string() }), execute: async ({ a }) => a })
  expectTypeOf<Tool<{ a: string }, string>>().toEqualTypeOf<AiTool<{ a: string }, string>>()
  expectTypeOf(echo).toExtend<Tool>()
  expectTypeOf<ToolSet>().toEqualTypeOf<AiToolSet>()
  expectTypeOf({ echo }).toExtend<ToolSet>()
  expectTypeOf({ echo: 1 }).not.toExtend<ToolSet>()
  expectTypeOf<ToolSet>().toExtend<SdkToolSet>()
  expectTypeOf<SdkToolSet>().toExtend<ToolSet>()
  expectTypeOf<ToolSet[string]>().toExtend<PluginAction['tool']>()
})

it('has ParserDialect, which suggests names and takes any', () => {
  expectTypeOf<ParserDialect>().toEqualTypeOf<TypesDialect>()
  expectTypeOf<string>().toExtend<ParserDialect>()
  expectTypeOf<Extract<ParserDialect, 'PostgresQL'>>().toEqualTypeOf<'PostgresQL'>()
  expectTypeOf<AtlasDatasourcePlugin['connection']['parserDialect']>().toEqualTypeOf<
    ParserDialect | undefined
  >()
})

it('has PluginCacheEntry, which a cache backend takes and gives', () => {
  expectTypeOf<PluginCacheEntry>().toEqualTypeOf<{
    columns: string[]
    rows: Record<string, unknown>[]
    cachedAt: number
    ttl: number
  }>()
  const entries = new Map<string, PluginCacheEntry>()
  const { cacheBackend } = definePlugin({
    id: 'cache',
    types: ['interaction'],
    version: '1.0.0',
    cacheBackend: {
      get: (key) => entries.get(key) ?? null,
      set: (key, entry) => void entries.set(key, entry),
      delete: (key) => entries.delete(key),
      flush: () => entries.clear(),
      stats: () => ({}),
    },
  })
  expectTypeOf(cacheBackend.get).returns.toEqualTypeOf<PluginCacheEntry | null>()
  expectTypeOf(cacheBackend).toExtend<PluginCacheBackend>()
})

it("has the types of the mocks' options and results", () => {
  expectTypeOf(createMockConnection).parameter(0).toEqualTypeOf<MockConnectionOptions | undefined>()
  expectTypeOf(createMockExploreBackend)
    .parameter(0)
    .toEqualTypeOf<MockExploreBackendOptions | undefined>()
  expectTypeOf(createMockContext).returns.toEqualTypeOf<MockContextResult>()
  expectTypeOf<MockContextResult['registeredTools']>().toEqualTypeOf<RegisteredTool[]>()
  expectTypeOf<RegisteredTool>().toEqualTypeOf<PluginToolRegistration>()
})
