// Talks to the to-do agent in a terminal. The conversation is still there at the next start.
import { createInterface } from 'node:readline'
import type { OpenBotEvent, PluginEvent, UIWidgetField } from '@plugwire/openbot'
import { createHost, loadAgent, sqliteStorage } from '@plugwire/openbot/host'
import Database from 'better-sqlite3'
import { commands } from './commands'
import { todo } from './todo'

const db = new Database(process.env.TODO_DB ?? 'todo.db')
const agent = await loadAgent(new URL('../AGENT.md', import.meta.url))
const host = await createHost({
  agents: [agent],
  plugins: [commands, todo],
  configDefaults: false,
  storage: sqliteStorage({ db }),
})
const thread = { channelId: 'home', threadId: 'terminal' }
const lines = createInterface({ input: process.stdin })[Symbol.asyncIterator]()

function print(given: unknown): void {
  const event = given as PluginEvent
  if (event.type === 'agent:output') console.log(event.data.content)
  if (event.type !== 'client:ui:widget' || event.data.kind !== 'list') return
  for (const [at, { label, badge }] of event.data.items.entries()) {
    console.log(`${at + 1}. ${label}${badge ? ` (${badge})` : ''}`)
  }
}

async function fillIn(fields: UIWidgetField[]): Promise<Record<string, unknown>> {
  const values: Record<string, unknown> = {}
  for (const { id, label, type } of fields) {
    console.log(type === 'boolean' ? `${label}? (y/n)` : `${label}?`)
    const { value = '' } = await lines.next()
    values[id] = type === 'boolean' ? value.startsWith('y') : value
  }
  return values
}

async function send(message: OpenBotEvent): Promise<void> {
  let widget: Extract<PluginEvent, { type: 'client:ui:widget' }>['data'] | undefined
  for await (const given of host.publish(message, thread)) {
    const event = given as PluginEvent
    print(event)
    if (event.type === 'client:ui:widget') widget = event.data
  }
  if (widget?.kind !== 'form') return
  const data = {
    widgetId: widget.widgetId,
    actionId: 'submit',
    values: await fillIn(widget.fields),
  }
  await send({ type: 'client:ui:widget:response', data })
}

for (const event of await host.storage.getEvents(thread)) print(event)
console.log(`— ${agent.instructions}`)
for await (const content of lines)
  await send({ type: 'agent:invoke', data: { role: 'user', content } })
await host.close()
db.close()
