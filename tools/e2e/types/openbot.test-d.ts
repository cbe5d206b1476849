import {
  type AgentInvokeEvent,
  agentOutput,
  definePlugin,
  type OpenBotEvent,
  type OpenBotState,
  type Plugin,
  type PluginBuilder,
  type PluginModule,
  type Storage,
  type ToolActionEvent,
  type ToolResultEvent,
  toolResult,
  type UIWidgetResponseEvent,
  uiWidget,
  type WebhookEvent,
  withMeta,
  z,
} from '@plugwire/openbot'
import { createHost, loadAgent, sqliteStorage } from '@plugwire/openbot/host'
import type Database from 'better-sqlite3'
import { expectTypeOf, it } from 'vitest'

declare const builder: PluginBuilder
declare const storage: Storage
const about = { name: 'A', description: 'A' }

it("types a handler's event by its type", () => {
  builder
    .on('agent:invoke', async function* (event, { state }) {
      expectTypeOf(event).toEqualTypeOf<AgentInvokeEvent>()
      expectTypeOf(state).toEqualTypeOf<OpenBotState>()
      yield withMeta(event, agentOutput({ agentId: 'a', content: event.data.content }))
      yield { type: 'own', data: 1 }
    })
    .on(
      'client:ui:widget:response',
      (event) => void expectTypeOf(event).toEqualTypeOf<UIWidgetResponseEvent>(),
    )
    .on('action:webhook', (event) => void expectTypeOf(event).toEqualTypeOf<WebhookEvent>())
    .on('action:a', (event) => void expectTypeOf(event).toEqualTypeOf<ToolActionEvent>())
    .on('action:a:result', (event) => void expectTypeOf(event).toEqualTypeOf<ToolResultEvent>())
    .on('*', (event) => void expectTypeOf(event).toEqualTypeOf<OpenBotEvent>())
    .on('own', (event) => void expectTypeOf(event.data.n).toBeUnknown())
    .on('action:add', function* (event: ToolActionEvent<{ n: number }>) {
      yield toolResult('add', event, event.data.n + 1)
    })
    .intercept('agent:output', async (event) => ({
      ...event,
      data: { content: event.data.content.trim() },
    }))
    .intercept((event) => void event.type)
})

it('refuses the usual mistakes', () => {
  // @ts-expect-error A plain async function
  builder.on('agent:invoke', async () => {})
  // @ts-expect-error No event
  builder.on('agent:invoke', () => ['text'])
  // @ts-expect-error Another type's event
  builder.on('agent:invoke', (_: UIWidgetResponseEvent) => {})
  // @ts-expect-error No agentId
  agentOutput({ content: '' })
  // @ts-expect-error No actions
  uiWidget({ agentId: 'a', widget: { kind: 'choice' } })
  // @ts-expect-error A field of another kind
  uiWidget({ agentId: 'a', widget: { kind: 'message', fields: [] } })
  // @ts-expect-error No threadId
  storage.patchThreadState({ channelId: 'c', state: {} })
  // @ts-expect-error It must give a function of the builder
  definePlugin({ ...about, factory: () => {} })
})

it('takes a plugin or a module, and gives either to a host', async () => {
  const module = definePlugin({
    ...about,
    configSchema: { type: 'object', properties: { key: { type: 'string', format: 'password' } } },
    toolDefinitions: { add: { description: 'Adds', inputSchema: z.object({ n: z.number() }) } },
    factory: (context) => (own) => own.on(context.agentId, () => {}),
  })
  expectTypeOf(module).toExtend<PluginModule>()
  expectTypeOf(module).not.toExtend<Plugin>()
  const plugin = definePlugin({ ...module, id: 'a' })
  const host = await createHost({
    agents: [{ id: 'a', plugins: [{ plugin: module, config: {} }] }, await loadAgent('AGENT.md')],
    plugins: [plugin],
    storage: sqliteStorage({ db: {} as Database.Database }),
    logger: console,
  })
  expectTypeOf(host.publish({ type: 'a' }, { channelId: 'c' })).toExtend<
    AsyncIterable<OpenBotEvent>
  >()
})
