import { createHost } from 'plugwire/openbot/host'
import { plugin } from './plugin'

const host = await createHost({
  agents: [{ id: 'bot', plugins: [{ plugin }] }],
  // As on OpenBot, the plugin's config gets no defaults from its configSchema.
  configDefaults: false,
})
const message = { type: 'agent:invoke', data: { content: process.argv[2] ?? 'Buy milk' } }
for await (const { type, data } of host.publish(message, {
  channelId: 'home',
  threadId: 'first',
})) {
  console.log(type, JSON.stringify(data))
}
await host.close()
