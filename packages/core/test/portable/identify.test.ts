// Which requests count as copies of one delivery.
import { createHash } from 'node:crypto'
import { describe, expect, it } from 'vitest'
import { memoryStore } from '../../src'
import { github, linear, mushi, slack, stripe, tether } from '../../src/senders'
import { createDelivery } from '../../src/testing'
import { mushiBody, mushiRequest, SECRET, setUp } from '../support'

async function outcomesOf(options, requests) {
  const { receiver, outcomes } = setUp(options)
  for (const request of requests) await receiver(await request)
  return outcomes.map(({ outcome }) => outcome)
}

function remembering(id) {
  const store = memoryStore()
  const key = JSON.stringify(['hook', null, id])
  store.complete(key, store.claim(key))
  return { name: 'hook', store }
}

describe('one GitHub event that goes to several hooks', () => {
  async function toHook(hook, installation) {
    const data = installation ? { installation: { id: installation } } : {}
    const key = { sender: github, secret: SECRET }
    const request = await createDelivery({ ...key, event: 'push', deliveryId: 'guid', data })
    if (hook) request.headers['x-github-hook-id'] = hook
    return request
  }

  it.each([
    ['hook', ['1'], ['2']],
    ['installation', [undefined, 1], [undefined, 2]],
  ])('runs once for each %s', async (_by, one, other) => {
    const requests = [one, other, one, other].map((to) => toHook(...to))
    expect(await outcomesOf({ sender: github }, requests)).toEqual([
      'handled',
      'handled',
      'duplicate',
      'duplicate',
    ])
  })

  it('runs for both when they arrive together, under the GUID', async () => {
    const { receiver, handler } = setUp({ sender: github })
    const answers = await Promise.all([await toHook('1'), await toHook('2')].map(receiver))
    expect(answers.map(({ status }) => status)).toEqual([200, 200])
    expect(handler.mock.calls.map(([e]) => e.deliveryId)).toEqual(['guid', 'guid'])
  })

  it('is queued under a key for each', async () => {
    const keys = []
    const queue = { send: ({ key }) => keys.push(key) }
    await outcomesOf({ sender: github, name: 'hook', queue }, [
      toHook('1'),
      toHook('2'),
      toHook('1'),
    ])
    expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 1, 0])
  })

  it('is stored under the documented key', async () => {
    const store = memoryStore()
    await outcomesOf({ sender: github, name: 'hook', store }, [toHook('1', 2)])
    expect(store.claim('["hook",null,"guid","1/2"]')).toBe('done')
  })

  it('counts as handled if the store has its bare GUID', async () => {
    const options = { sender: github, ...remembering('guid') }
    expect(await outcomesOf(options, [toHook('1')])).toEqual(['duplicate'])
  })
})

describe("dedupe: 'body'", () => {
  const start = Date.now()
  const BODIES = [
    [stripe, (n) => ({ type: 'invoice.paid', n })],
    [slack, (n) => ({ command: '/roll', n })],
    [tether, (n) => ({ event: 'session:created', n })],
    [linear, (n, now) => ({ type: 'Issue', n, webhookTimestamp: now })],
  ]

  it.each(BODIES)('runs a retry that is signed afresh once (%#)', async (sender, bodyOf) => {
    const envelope = ({ data, now }) => ({ body: bodyOf(data, now) })
    const at = (ms, data) =>
      createDelivery({ sender, secret: SECRET, event: 'a', envelope, data, now: () => start + ms })
    const requests = [at(0, 1), at(5000, 1), at(5000, 2)]
    expect(await outcomesOf({ sender, dedupe: 'body' }, requests)).toEqual([
      'handled',
      'duplicate',
      'handled',
    ])
  })

  it('knows an id that was stored with its timestamp in the digest', async () => {
    const t = Date.now()
    const id = createHash('sha256').update(`${t}.${mushiBody()}`).digest('hex')
    const options = { sender: mushi, dedupe: 'body', ...remembering(id) }
    expect(await outcomesOf(options, [mushiRequest(mushiBody(), { t })])).toEqual(['duplicate'])
  })
})

it('runs and queues every copy with dedupe: false', async () => {
  const twice = [mushiRequest(), mushiRequest()]
  expect(await outcomesOf({ dedupe: false }, twice)).toEqual(['handled', 'handled'])

  const sent = []
  await outcomesOf({ dedupe: false, name: 'hook', queue: { send: (one) => sent.push(one) } }, twice)
  expect(sent.map(({ key }) => key)).toEqual([undefined, undefined])
  const worker = setUp({ name: 'hook' })
  for (const delivery of sent) await worker.receiver.run(delivery)
  expect(worker.handler).toHaveBeenCalledTimes(2)
})
