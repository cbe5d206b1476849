import { createHash } from 'node:crypto'
import { expect, it, vi } from 'vitest'
import { memoryStore, reply, sign } from '../../src'
import { discord, slack } from '../../src/senders'
import { createDelivery } from '../../src/testing'
import { deferred, failure, mushiBody, mushiRequest, OK, SECRET, setUp } from '../support'

function queued(options = {}, run = undefined) {
  const sent = []
  const queue = { send: async (delivery) => sent.push(JSON.parse(JSON.stringify(delivery))) }
  return { sent, ...setUp({ name: 'pager', queue, ...options }, run) }
}

it('queues a verified delivery in format 1, and runs no handler', async () => {
  const { receiver, sent, handler, outcomes } = queued({
    secret: () => ({ secret: SECRET, tenant: 'acme' }),
  })
  expect(await receiver(mushiRequest())).toEqual(OK)
  expect((await receiver(mushiRequest(mushiBody(), { secret: 'wrong' }))).status).toBe(401)
  const body = JSON.parse(mushiBody())
  expect(sent).toEqual([
    {
      format: 1,
      receiver: 'pager',
      key: createHash('sha256').update('["pager","acme","d-1"]').digest('hex'),
      hasHandler: true,
      tenant: 'acme',
      event: { ...body, body },
    },
  ])
  expect(handler).not.toHaveBeenCalled()
  expect(outcomes[0].outcome).toBe('queued')
})

it('gives the handler the same event from the queue as without one, once', async () => {
  const direct = setUp()
  await direct.receiver(mushiRequest())
  const { receiver, sent, handler } = queued()
  await receiver(mushiRequest())
  await receiver.run(sent[0], 'the job')
  await receiver.run(sent[0], 'the job')
  expect(handler.mock.calls).toEqual([
    [direct.handler.mock.calls[0][0], expect.objectContaining({ context: 'the job' })],
  ])
})

it('answers only once the queue has the delivery', async () => {
  const stored = deferred()
  const send = vi.fn(() => stored.promise)
  const answered = vi.fn()
  const answer = queued({ queue: { send } }).receiver(mushiRequest()).then(answered)
  await vi.waitFor(() => expect(send).toHaveBeenCalled())
  await new Promise((resolve) => setTimeout(resolve, 20))
  expect(answered).not.toHaveBeenCalled()
  stored.resolve()
  await answer
  expect(answered).toHaveBeenCalledWith(OK)
})

it.each([
  ['rejects', { send: () => Promise.reject(new Error('down')) }],
  ['is a binding that is missing', () => undefined],
])('answers 503 if the queue %s', async (_, queue) => {
  expect(await queued({ queue }).receiver(mushiRequest())).toEqual(failure(503, 'UNAVAILABLE'))
})

it('queues no event that lacks a handler, unless the receiver has none at all', async () => {
  const [some, none] = [queued({ on: { other() {} } }), queued({ on: {} })]
  for (const { receiver } of [some, none]) expect(await receiver(mushiRequest())).toEqual(OK)
  expect([some.sent.length, none.sent.length]).toEqual([0, 1])
})

it('fails an event in a worker that lacks the handler that its receiver has', async () => {
  const [newer, none, older] = [queued(), queued({ on: {} }), queued({ on: { other() {} } })]
  for (const { receiver } of [newer, none]) await receiver(mushiRequest())
  await expect(older.receiver.run(newer.sent[0])).rejects.toThrow('this one has none')
  await expect(older.receiver.run(none.sent[0])).resolves.toBeUndefined()
})

it('keeps a delivery that fails its schema, and fails it in the worker', async () => {
  const schemas = {
    'test.delivery': { '~standard': { validate: () => ({ issues: [{ path: ['missing'] }] }) } },
  }
  const { receiver, sent, logger } = queued({ schemas })
  expect(await receiver(mushiRequest())).toEqual(OK)
  await expect(receiver.run(sent[0])).rejects.toMatchObject({ code: 'INVALID_PAYLOAD' })
  expect(logger.error).toHaveBeenCalledWith(
    expect.objectContaining({ deliveryId: 'd-1' }),
    expect.stringContaining('data.missing'),
  )
})

it.each([
  [{ format: 2 }, /later Plugwire/],
  [{ receiver: 'billing' }, /its own queue/],
  [{ event: undefined }, /value that the receiver queued/],
])('refuses to run a queued delivery with %j', async (change, message) => {
  const { receiver, sent, handler } = queued()
  await receiver(mushiRequest())
  await expect(receiver.run({ ...sent[0], ...change })).rejects.toThrow(message)
  expect(handler).not.toHaveBeenCalled()
})

it("keeps Slack's commands, interactions and handshake inline, and queues its events", async () => {
  const { receiver, sent } = queued({ sender: slack }, () => reply('now'))
  const send = async (event) =>
    (await receiver(await createDelivery({ sender: slack, secret: SECRET, event }))).body
  expect([await send('/deploy'), await send('block_actions')]).toEqual(['now', 'now'])

  const rawBody = '{"type":"url_verification","challenge":"c"}'
  const headers = await sign({ sender: slack, secret: SECRET, rawBody })
  expect((await receiver({ headers, rawBody })).body).toEqual({ challenge: 'c' })

  expect(await send('app_mention')).toEqual({ ok: true })
  expect(sent.map(({ event }) => event.event)).toEqual(['app_mention'])
})

it("needs a reply for Discord's interactions, and not for its event webhooks", () => {
  expect(discord.needsReply({ body: { type: 2 } })).toBe(true)
  expect(discord.needsReply({ body: { type: 1, event: { type: 'ENTITLEMENT_CREATE' } } })).toBe(
    false,
  )
})

it.each([
  [{ name: undefined }, 'name is required with queue'],
  [{ queue: { add() {} } }, 'bullmqQueue(queue)'],
  [{ store: { get() {} } }, 'redisStore({ client })'],
])('refuses %o at creation', (options, message) => {
  expect(() => queued(options)).toThrow(message)
})

it('runs no handler on a claim that is neither a claim nor a state', async () => {
  const { receiver, handler } = setUp({ name: 'n', store: { ...memoryStore(), claim() {} } })
  expect(await receiver(mushiRequest())).toEqual(failure(503, 'UNAVAILABLE'))
  expect(handler).not.toHaveBeenCalled()
})
