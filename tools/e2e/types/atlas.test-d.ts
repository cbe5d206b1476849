import {
  type $InferServerPlugin,
  type AtlasActionPlugin,
  type AtlasDatasourcePlugin,
  type AtlasInteractionPlugin,
  type AtlasPlugin,
  type AtlasPluginBase,
  createPlugin,
  definePlugin,
  isDatasourcePlugin,
  isInteractionPlugin,
  type PluginAction,
  type PluginDBConnection,
  type PluginHooks,
} from '@plugwire/atlas'
import { tool as ownTool } from '@plugwire/atlas/ai'
import { createHost, defineConfig } from '@plugwire/atlas/host'
import { type ToolSet, tool } from 'ai'
import type { Pool } from 'pg'
import { expect, expectTypeOf, it } from 'vitest'
import { z } from 'zod'

declare const create: () => PluginDBConnection
declare const action: PluginAction
const base = { id: 'a', version: '1.0.0' }

const warehouse = createPlugin({
  configSchema: z.object({ url: z.string(), size: z.number().default(2) }),
  create: (config) => ({
    id: 'warehouse',
    name: 'Warehouse',
    types: ['datasource'],
    version: '1.0.0',
    config,
    connection: { create, dbType: 'clickhouse' },
    hooks: { beforeQuery: [{ handler: ({ sql }) => ({ sql: sql.trim() }) }] },
  }),
})

it('infers every field from a factory', () => {
  expectTypeOf<$InferServerPlugin<typeof warehouse>>().toEqualTypeOf<{
    Config: { url: string; size: number }
    Type: 'datasource'
    Types: ['datasource']
    Id: 'warehouse'
    Name: 'Warehouse'
    Version: '1.0.0'
    DbType: 'clickhouse'
    Actions: never
    Security: never
  }>()
  warehouse({ url: 'a' })
  // @ts-expect-error The url is missing
  warehouse({ size: 1 })
})

it('infers from an object, and from an annotation', () => {
  const both = definePlugin({
    ...base,
    types: ['action', 'sandbox'],
    actions: [action],
    sandbox: { create: () => ({ exec: async () => ({ stdout: '', stderr: '', exitCode: 0 }) }) },
    security: { description: 'A VM' },
    initialize: (ctx) => ctx.logger.info({ hasDb: ctx.db !== null }, 'up'),
  })
  type Both = $InferServerPlugin<typeof both>
  expectTypeOf<Both['Type']>().toEqualTypeOf<'action' | 'sandbox'>()
  expectTypeOf<Both['Actions']>().toEqualTypeOf<PluginAction[]>()
  expectTypeOf<Both['Security']['description']>().toBeString()
  expectTypeOf<Both['Security']['networkIsolation']>().toEqualTypeOf<boolean | undefined>()
  expectTypeOf<Both['Config']>().toBeUnknown()
  expectTypeOf<Both['DbType']>().toBeNever()

  const annotated = createPlugin({
    configSchema: { parse: (input) => input as { key: string } },
    create: (config): AtlasActionPlugin<{ key: string }> => ({
      ...base,
      types: ['action'],
      config,
      actions: [],
    }),
  })
  expectTypeOf(annotated).parameter(0).toEqualTypeOf<{ key: string }>()
  expectTypeOf<$InferServerPlugin<typeof annotated>['Type']>().toEqualTypeOf<'action'>()
  expectTypeOf<$InferServerPlugin<typeof annotated>['Config']>().toEqualTypeOf<{ key: string }>()
  expectTypeOf<$InferServerPlugin<string>>().toBeNever()
})

it("infers a sandbox's flags as booleans, and an object's own config", () => {
  const sandbox = { create: (): never => expect.unreachable() }
  const stated = definePlugin({
    ...base,
    types: ['sandbox'],
    config: { size: 1 },
    sandbox,
    security: { networkIsolation: true },
  })
  type Stated = $InferServerPlugin<typeof stated>
  expectTypeOf<Stated['Security']['networkIsolation']>().toEqualTypeOf<boolean>()
  expectTypeOf<Stated['Config']>().toEqualTypeOf<{ size: number }>()

  const silent = definePlugin({ ...base, types: ['sandbox'], sandbox })
  type Silent = $InferServerPlugin<typeof silent>
  expectTypeOf<{ networkIsolation: false } | undefined>().toExtend<Silent['Security']>()
})

it('refuses a plugin that lacks what its types need', () => {
  // @ts-expect-error No connection
  definePlugin({ ...base, types: ['datasource'] })
  // @ts-expect-error No actions
  definePlugin({ ...base, types: ['context', 'action'], contextProvider: { load: () => '' } })
  // @ts-expect-error No sandbox
  createPlugin({ configSchema: z.object({}), create: () => ({ ...base, types: ['sandbox'] }) })
  // @ts-expect-error No such type
  definePlugin({ ...base, types: ['widget'] })
  // @ts-expect-error It is `types`
  definePlugin({ ...base, type: 'interaction' })
  // @ts-expect-error No such mode
  definePlugin({ ...base, types: ['action'], actions: [{ ...action, defaultApproval: 'never' }] })
  definePlugin({
    ...base,
    types: ['interaction'],
    // @ts-expect-error No such field type
    schema: { a: { fields: { b: { type: 'json' } } } },
  })
  // @ts-expect-error A query is rewritten with `sql`
  const _hooks: PluginHooks = { beforeQuery: [{ handler: () => ({ command: '' }) }] }
})

it('narrows by each guard, and leaves the rest usable', () => {
  const plugin = {} as AtlasPluginBase<number>
  if (isInteractionPlugin(plugin))
    expectTypeOf(plugin).toEqualTypeOf<AtlasInteractionPlugin<number>>()
  else if (isDatasourcePlugin(plugin))
    expectTypeOf(plugin).toEqualTypeOf<AtlasDatasourcePlugin<number>>()
  const any = {} as AtlasPlugin
  if (!isInteractionPlugin(any) && isDatasourcePlugin(any))
    expectTypeOf(any.connection.create).toBeFunction()
})

it("takes the AI SDK's tools, a config and a pool", async () => {
  const definition = { inputSchema: z.object({ a: z.string() }), execute: async () => 1 }
  expectTypeOf(tool(definition)).toExtend<PluginAction['tool']>()
  expectTypeOf(ownTool(definition)).toExtend<PluginAction['tool']>()
  expectTypeOf<ToolSet[string]>().toExtend<PluginAction['tool']>()

  const config = defineConfig({ plugins: [warehouse({ url: '' })], auth: 'none' })
  const host = await createHost({ ...config, db: {} as Pool, logger: console })
  const outcome = await host.runAction('a', {})
  if (outcome.status === 'pending') expectTypeOf(outcome.id).toBeString()
  // @ts-expect-error The factory was not called
  await createHost({ plugins: [warehouse] })
})
