import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createHost } from 'plugwire/openbot/host'
import { plugin } from '../src/plugin'

test('asks, and keeps the note', async (t) => {
  const host = await createHost({
    agents: [{ id: 'bot', plugins: [{ plugin }] }],
    configDefaults: false,
  })
  t.after(host.close)
  async function replyTo(type: string, data: object): Promise<Record<string, unknown>> {
    const events = []
    for await (const event of host.publish({ type, data }, { channelId: 'c', threadId: 't' }))
      events.push(event)
    // The last is the run's end.
    return Object(events.at(-2)?.data)
  }

  const { widgetId, metadata } = await replyTo('agent:invoke', { content: 'Buy milk' })
  assert.deepEqual(
    await replyTo('client:ui:widget:response', { widgetId, actionId: 'keep', metadata }),
    { content: 'Kept.' },
  )
  assert.equal((await host.storage.listMemories())[0]?.content, 'Buy milk')
})
