import { agentOutput, definePlugin, shouldHandleInvoke } from 'plugwire/openbot'
import { createHost } from 'plugwire/openbot/host'

const plugin = definePlugin({
  id: 'shout',
  name: 'Shout',
  description: 'Repeats you, louder',
  factory:
    ({ agentId }) =>
    (builder) => {
      builder.on('agent:invoke', async function* (event, { state: { threadId } }) {
        if (!shouldHandleInvoke(event, agentId)) return
        yield agentOutput({ agentId, threadId, content: event.data.content.toUpperCase() })
      })
    },
})

const host = await createHost({ agents: [{ id: 'bot', plugins: [{ plugin }] }] })
const message = { type: 'agent:invoke', data: { content: 'hello' } }
for await (const event of host.publish(message, {
  agentId: 'bot',
  channelId: 'c',
  threadId: 't',
})) {
  console.log(event)
}
await host.close()
