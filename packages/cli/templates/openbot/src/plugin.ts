import { agentOutput, definePlugin, shouldHandleInvoke, uiWidget } from 'plugwire/openbot'

export const plugin = definePlugin({
  id: 'notes',
  name: 'Notes',
  description: 'Remembers what you say, once you agree',
  factory:
    ({ agentId, storage }) =>
    (builder) => {
      builder.on('agent:invoke', async function* (event, { state: { threadId } }) {
        if (!shouldHandleInvoke(event, agentId)) return
        const { content } = event.data
        const actions = ['Keep', 'Drop'].map((label) => ({ id: label.toLowerCase(), label }))
        yield uiWidget({
          agentId,
          threadId,
          widget: {
            kind: 'choice',
            widgetId: 'note',
            title: content,
            actions,
            metadata: { content },
          },
        })
      })

      builder.on('client:ui:widget:response', async function* ({ data }, { state: { threadId } }) {
        if (data.widgetId !== 'note' || data.actionId !== 'keep') return
        await storage.appendMemory({
          scope: `agent:${agentId}`,
          content: `${data.metadata?.content}`,
        })
        yield agentOutput({ agentId, threadId, content: 'Kept.' })
      })
    },
})
