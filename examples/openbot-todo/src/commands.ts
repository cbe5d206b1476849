// Takes a model's place: it turns a few fixed phrases into tool calls, and their results into replies.
import {
  agentOutput,
  definePlugin,
  type RenderUIWidgetData,
  shouldHandleInvoke,
  type ToolActionEvent,
  uiWidget,
} from '@plugwire/openbot'

const form: RenderUIWidgetData = {
  kind: 'form',
  widgetId: 'new-todo',
  title: 'A new item',
  submitLabel: 'Add',
  fields: [
    { id: 'title', label: 'Title', type: 'text', required: true },
    { id: 'isUrgent', label: 'Urgent', type: 'boolean' },
  ],
}

export const commands = definePlugin({
  id: 'commands',
  name: 'Commands',
  description: 'Calls the to-do tools',
  factory:
    ({ agentId, agentDetails, tools }) =>
    (builder) => {
      const call = (tool: string, threadId: string | undefined, data = {}): ToolActionEvent => ({
        type: `action:${tool}`,
        data,
        meta: { agentId, threadId, toolCallId: crypto.randomUUID() },
      })

      builder.on('agent:invoke', async function* (event, { state: { threadId } }) {
        if (!shouldHandleInvoke(event, agentId)) return
        const [word, ...words] = event.data.content.trim().split(/\s+/)
        const rest = words.join(' ')
        if (word === 'add') yield call('add_todo', threadId, { title: rest })
        else if (word === 'list') yield call('list_todos', threadId)
        else if (word === 'done') yield call('finish_todo', threadId, { id: rest })
        else if (word === 'new') yield uiWidget({ agentId, threadId, widget: form })
        else yield agentOutput({ agentId, threadId, content: agentDetails.instructions })
      })

      builder.on('client:ui:widget:response', async function* ({ data }, { state: { threadId } }) {
        if (data.widgetId === form.widgetId) yield call('add_todo', threadId, data.values)
        if (data.widgetId === 'todos')
          yield call('finish_todo', threadId, { id: data.actionId.slice('done:'.length) })
      })

      for (const tool of Object.keys(tools)) {
        builder.on(`action:${tool}:result`, async function* ({ data, meta }) {
          yield agentOutput({ agentId, meta, content: `${data.output}` })
        })
      }
    },
})
