// What a release is asked to store. The tests ask today's code to find the same things.

/** So that no fixture expires: the longest retention that the stores take. */
export const CENTURY_MS = 36_500 * 86_400_000

/** One delivery for each shape of key. */
export const DELIVERIES = [
  { sender: 'mushi', event: 'report.created', deliveryId: 'plain' },
  { sender: 'mushi', event: 'report.created', deliveryId: 'plain', tenant: 'acme' },
  { sender: 'mushi', event: 'report.created', deliveryId: 'Größe "💥"' },
  { sender: 'mushi', event: 'report.created', deliveryId: 'long-'.repeat(60) },
  { sender: 'stripe', event: 'invoice.paid', deliveryId: 'evt_1' },
  { sender: 'stripe', event: 'invoice.paid', deliveryId: 'evt_2', dedupe: 'body' },
  { sender: 'github', event: 'issues.opened', deliveryId: '0b989ba4-242f-11e5-81e1-c7b6966d2516' },
  { sender: 'github', event: 'push', deliveryId: 'by-body', dedupe: 'body' },
  { sender: 'shopify', event: 'orders/create', deliveryId: 'b54557e4' },
  { sender: 'tether', event: 'session:created' },
]

/** Each delivery's payload. */
export const DATA = { id: 'r1', text: 'Größe 💥', tags: ['a', null], total: 12.5 }

const secret = 'a-secret-for-fixtures'
const now = () => Date.UTC(2026, 11, 1)

/** Gives a receiver for one of `DELIVERIES`, from the code that `load` reaches. */
export const receiverFor = (load, { sender, tenant, dedupe }, options) =>
  load('core').createReceiver({
    name: 'released',
    sender: load('core/senders')[sender],
    secret: () => ({ secret, tenant }),
    dedupe,
    now,
    logger: { warn() {}, error() {} },
    ...options,
  })

/** Sends one of `DELIVERIES`, with the same bytes each time, and gives the outcome. */
export async function deliver(load, delivery, options) {
  const { event, deliveryId } = delivery
  const sender = load('core/senders')[delivery.sender]
  const signed = { sender, secret, now, event, deliveryId, data: DATA }
  const request = await load('core/testing').createDelivery(signed)
  if (delivery.sender === 'github') request.headers['x-github-hook-id'] = '101'
  let outcome
  const onOutcome = (ending) => {
    outcome = ending.outcome
  }
  await receiverFor(load, delivery, { on: { '*'() {} }, onOutcome, ...options })(request)
  return outcome
}

/** Fills an OpenBot storage with one of everything. */
export async function fillOpenBot(storage) {
  const [channelId, threadId] = ['general', 'Größe']
  await storage.createChannel({ channelId, spec: '# Rules', initialState: DATA, cwd: '/srv/bot' })
  await storage.createThread({ channelId, threadId, threadTitle: 'Plans', initialState: DATA })
  await storage.storeEvent({ channelId, event: { type: 'note', data: DATA } })
  for (const content of ['one', 'two 💥']) {
    await storage.storeEvent({ channelId, threadId, event: { type: 'said', data: { content } } })
  }
  const plugins = [{ id: 'todo', config: { limit: 3 } }]
  await storage.createAgent({ agentId: 'bot', name: 'Bot', instructions: 'Be brief.', plugins })
  await storage.createVariable({ key: 'TOKEN', value: 'not-a-real-one', secret: true })
  await storage.appendMemory({ scope: 'global', content: 'Likes tea', tags: ['drink'] })
}

/** Reads all that `fillOpenBot` wrote, as JSON. */
export async function readOpenBot(storage) {
  const [channelId, threadId] = ['general', 'Größe']
  const found = {
    channels: await storage.getChannels(),
    channel: await storage.getChannelDetails({ channelId }),
    thread: await storage.getThreadDetails({ channelId, threadId }),
    channelEvents: await storage.getEvents({ channelId }),
    threadEvents: await storage.getEvents({ channelId, threadId }),
    agent: await storage.getAgentDetails({ agentId: 'bot' }),
    variables: await storage.getVariables(),
    memories: await storage.listMemories(),
  }
  return JSON.parse(JSON.stringify(found))
}

/** An Atlas plugin with two tables. `extra` are further fields of the second. */
export const atlasPlugin = (extra) => ({
  id: 'my-bot',
  version: '1.0.0',
  types: ['context'],
  contextProvider: { load: async () => '' },
  schema: {
    teams: {
      fields: {
        name: { type: 'string', required: true, unique: true },
        seats: { type: 'number', defaultValue: 5 },
        isLive: { type: 'boolean' },
        since: { type: 'date' },
      },
    },
    members: {
      fields: { team: { type: 'string', references: { model: 'teams', field: 'id' } }, ...extra },
    },
  },
})
