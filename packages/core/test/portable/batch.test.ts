import { expect, it } from 'vitest'
import { createReceiver, defineSender, sign } from '../../src'
import { hmacInHeader } from '../../src/signing'
import { spyLogger } from '../support'

const secret = 'a-secret'
const sender = defineSender({
  name: 'acme',
  ...hmacInHeader({ header: 'x-sig', encoding: 'hex' }),
  splitBatch: (body) => body.events,
  readEvent: (body) => ({ event: body.type, deliveryId: body.id, data: body.n }),
})
const eventsOf = (count) => Array.from({ length: count }, (_, n) => ({ id: `e${n}`, type: 'a', n }))

function open(options = {}, run = () => {}) {
  const [ran, outcomes] = [[], []]
  const receiver = createReceiver({
    sender,
    secret,
    logger: spyLogger(),
    onOutcome: ({ outcome, deliveryId }) => outcomes.push(`${deliveryId} ${outcome}`),
    on: {
      a(e) {
        ran.push(e.data)
        return run(e)
      },
    },
    ...options,
  })
  async function send(events) {
    const rawBody = JSON.stringify({ events })
    const headers = { ...(await sign({ sender, secret, rawBody })), 'plugwire-debug': '1' }
    return receiver({ headers, rawBody })
  }
  return { receiver, send, ran, outcomes }
}

it('runs the others if one event fails, and on the retry only that one', async () => {
  const { send, ran, outcomes } = open({}, () => (ran.length === 2 ? Promise.reject(1) : undefined))
  expect((await send(eventsOf(3))).status).toBe(500)
  expect(await send(eventsOf(3))).toMatchObject({
    status: 200,
    headers: { 'plugwire-outcome': 'handled' },
  })
  expect(ran).toEqual([0, 1, 2, 1])
  expect(outcomes).toEqual([
    ...['e0 handled', 'e1 failed', 'e2 handled'],
    ...['e0 duplicate', 'e1 handled', 'e2 duplicate'],
  ])
})

it('queues each event by its own key, and without the rest of the batch', async () => {
  const kept = []
  const queue = { send: (job) => (job.event.data === 1 ? Promise.reject(1) : kept.push(job)) }
  expect((await open({ name: 'n', queue }).send(eventsOf(3))).status).toBe(503)
  expect(kept.map(({ event }) => event.body)).toEqual([eventsOf(3)[0], eventsOf(3)[2]])
  expect(new Set(kept.map(({ key }) => key)).size).toBe(2)
})

it("digests each event alone for dedupe: 'body'", async () => {
  const { send, ran } = open({ dedupe: 'body' })
  await send(eventsOf(2))
  await send(eventsOf(3))
  expect(ran).toEqual([0, 1, 2])
})

it('runs what is beside an unreadable event, and asks for a retry if one of those fails', async () => {
  const batch = [null, { id: 'nameless' }, ...eventsOf(1)]
  const { send, ran } = open()
  expect((await send(batch)).status).toBe(400)
  expect(ran).toEqual([0])
  expect((await open({}, () => Promise.reject(1)).send(batch)).status).toBe(500)
})

it('takes an empty batch and one of 10,000, and refuses a longer one whole', async () => {
  const { send, ran } = open()
  expect((await send([])).status).toBe(200)
  expect((await send(eventsOf(10_001))).status).toBe(413)
  expect(ran).toEqual([])
  expect((await send(eventsOf(10_000))).status).toBe(200)
  expect(ran).toHaveLength(10_000)
})

it('blames a splitBatch that gives no list, rather than answer 200', async () => {
  expect((await open().send({ length: 0 })).status).toBe(400)
  expect((await open().send('text')).status).toBe(400)
})

it('starts no event after 60 s, and leaves the rest to the retry', async () => {
  let time = 0
  const { send, ran } = open({ now: () => time }, () => {
    time += 25_000
  })
  expect((await send(eventsOf(5))).status).toBe(503)
  expect(ran).toEqual([0, 1, 2])
  expect((await send(eventsOf(5))).status).toBe(200)
  expect(ran).toEqual([0, 1, 2, 3, 4])
})

it('starts no event once the receiver is closing', async () => {
  const { receiver, send, ran } = open({}, () => void receiver.close())
  expect((await send(eventsOf(3))).status).toBe(503)
  expect(ran).toEqual([0])
})

it('is one span, which fails if any event does', async () => {
  const calls = []
  const span = {
    setAttributes() {},
    setStatus: () => calls.push('error'),
    end: () => calls.push('end'),
  }
  const tracer = { startActiveSpan: (_name, _options, work) => work(span) }
  await open({ tracer }, (e) => (e.data === 0 ? Promise.reject(1) : undefined)).send(eventsOf(2))
  expect(calls).toEqual(['error', 'end'])
})
