// The tools. Each item is a memory, so the list is the same in every thread of a channel.
import { definePlugin, type MemoryRecord, toolResult, uiWidget, z } from '@plugwire/openbot'

const DEFAULT_MAX_ITEMS = 50

const addInput = z.object({ title: z.string().trim().min(1), isUrgent: z.boolean().default(false) })
const finishInput = z.object({ id: z.string() })

export const todo = definePlugin({
  id: 'todo',
  name: 'To-do tools',
  description: 'Adds, lists and finishes things to do',
  configSchema: {
    type: 'object',
    properties: {
      maxItems: { type: 'integer', minimum: 1, maximum: 500, default: DEFAULT_MAX_ITEMS },
    },
  },
  toolDefinitions: {
    add_todo: { description: 'Adds an item', inputSchema: addInput },
    list_todos: { description: 'Shows the items', inputSchema: z.object({}) },
    finish_todo: {
      description: 'Finishes an item, by its id or its number',
      inputSchema: finishInput,
    },
  },
  factory:
    ({ agentId, storage, config }) =>
    (builder) => {
      // OpenBot does not fill in the schema's defaults.
      const maxItems = Number(config.maxItems ?? DEFAULT_MAX_ITEMS)
      const itemsOf = async (channelId: string): Promise<MemoryRecord[]> =>
        (
          await storage.listMemories({ scopes: [`channel:${channelId}`], tag: 'todo', limit: 500 })
        ).reverse()

      async function add(channelId: string, input: unknown): Promise<string> {
        const { data } = addInput.safeParse(input)
        if (!data) return 'An item needs a title.'
        if ((await itemsOf(channelId)).length >= maxItems) return 'The list is full.'
        const tags = data.isUrgent ? ['todo', 'urgent'] : ['todo']
        await storage.appendMemory({ scope: `channel:${channelId}`, content: data.title, tags })
        return `Added: ${data.title}`
      }

      builder.on('action:add_todo', async function* (event, { state }) {
        yield toolResult('add_todo', event, { output: await add(state.channelId, event.data) })
      })

      builder.on('action:list_todos', async function* (event, { state: { channelId, threadId } }) {
        const items = (await itemsOf(channelId)).map(({ id, content, tags }) => ({
          id,
          label: content,
          badge: tags?.includes('urgent') ? 'urgent' : undefined,
          actions: [{ id: `done:${id}`, label: 'Done' }],
        }))
        yield uiWidget({
          agentId,
          threadId,
          widget: { kind: 'list', widgetId: 'todos', title: 'To do', items },
        })
        yield toolResult('list_todos', event, { output: `${items.length} to do.` })
      })

      builder.on('action:finish_todo', async function* (event, { state }) {
        const { id } = finishInput.parse(event.data)
        const item = (await itemsOf(state.channelId)).find((one, at) =>
          [one.id, `${at + 1}`].includes(id),
        )
        if (item) await storage.deleteMemory({ id: item.id })
        yield toolResult('finish_todo', event, {
          output: item ? `Done: ${item.content}` : 'No such item.',
        })
      })
    },
})
