import { describe, expect, it } from 'vitest'
import { meta } from '../src'
import { endpoint, failOnce, mac, URL } from './support/endpoint'

const SECRET = 'an-app-secret'

const signed = (rawBody) => ({
  headers: { 'x-hub-signature-256': `sha256=${mac(SECRET, rawBody, 'hex')}` },
  rawBody,
})
const request = (...entry) => signed(JSON.stringify({ object: 'page', entry }))
const pairs = (seen) => seen.map(({ event, data }) => [event, data])

describe('the handshake', () => {
  const sender = meta.with({ verifyToken: 'a token' })
  const get = (token, mode = 'subscribe') => ({
    method: 'GET',
    url: `${URL}?hub.mode=${mode}&hub.challenge=%3Cb%3E42&hub.verify_token=${token}`,
  })

  it('echoes the challenge', async () => {
    const headers = { 'x-content-type-options': 'nosniff' }
    const answer = await endpoint(sender, SECRET).send(get('a+token'))
    expect(answer).toEqual({ status: 200, body: '<b>42', headers })
  })

  it('refuses another token, mode or method', async () => {
    const { statuses, log } = endpoint(sender, SECRET)
    const post = { ...get('a+token'), method: 'POST', rawBody: '' }
    const requests = [get('a+toke'), get(''), get(SECRET), get('a+token', 'other'), post]
    expect(await statuses(...requests)).toEqual(requests.map(() => 401))
    expect(log()).toContain('another verify token')
    expect(log()).not.toContain('a token')
  })

  it.each([meta, meta.with({ verifyToken: undefined }), meta.with({ verifyToken: '' })])(
    'is refused when there is no token to compare with',
    async (without) => {
      const { statuses, log } = endpoint(without, SECRET)
      expect(await statuses(get(''), get('undefined'))).toEqual([401, 401])
      expect(log()).toContain('meta.with({ verifyToken })')
    },
  )

  it('checks its options', () => {
    expect(() => meta.with({ token: 'a' })).toThrow('has no option token')
    expect(() => meta.with({ verifyToken: 1 })).toThrow('needs a string as verifyToken')
  })
})

it('runs only the change that failed when a batch is retried', async () => {
  const handle = failOnce(({ data }) => data === 2)
  const { statuses, seen } = endpoint(meta, SECRET, { handle })
  const feed = (value) => ({ field: 'feed', value })
  const batch = request(
    { id: 'a', time: 1, changes: [feed(1), feed(2)] },
    { id: 'b', time: 1, changes: [feed(3)] },
  )
  expect(await statuses(batch, batch)).toEqual([500, 200])
  expect(pairs(seen)).toEqual([1, 2, 3, 2].map((value) => ['feed', value]))
  expect(seen[1].body).toEqual({
    object: 'page',
    entry: [{ id: 'a', time: 1, changes: [feed(2)] }],
  })
})

it('keeps apart equal changes of another account or time', async () => {
  const { send, seen } = endpoint(meta, SECRET)
  const entry = (id, time) => ({ id, time, changes: [{ field: 'name', value: 'x' }] })
  await send(request(entry('a', 1), entry('b', 1), entry('a', 2)))
  expect(new Set(seen.map(({ deliveryId }) => deliveryId)).size).toBe(3)
})

it("hands on each of Messenger's items once, even if the entry's time changes", async () => {
  const { statuses, seen } = endpoint(meta, SECRET)
  const [a, b, c] = [1, 2, 3].map((timestamp) => ({ timestamp, message: { text: 'hi' } }))
  const changes = [{ field: 'feed', value: 0 }]
  await statuses(
    request({ id: 'p', time: 1, changes, messaging: [a, b], standby: [c] }),
    request({ id: 'p', time: 2, messaging: [b] }),
  )
  expect(pairs(seen)).toEqual([
    ['feed', 0],
    ['messaging', a],
    ['messaging', b],
    ['standby', c],
  ])
})

it("hands on each of WhatsApp's messages and statuses once, however they are grouped", async () => {
  const { statuses, seen } = endpoint(meta, SECRET)
  const whatsApp = (lists) => {
    const value = { messaging_product: 'whatsapp', ...lists }
    return request({ id: 'w', changes: [{ field: 'messages', value }] })
  }
  const [sent, read] = ['sent', 'read'].map((status) => ({ id: 'out', status }))
  await statuses(
    whatsApp({ contacts: [1, 2], messages: [{ id: 'a' }, { id: 'b' }], statuses: [sent, read] }),
    whatsApp({ contacts: [2], messages: [{ id: 'b' }] }),
  )
  expect(seen.map(({ data }) => [data.messages, data.statuses])).toEqual([
    [[{ id: 'a' }], undefined],
    [[{ id: 'b' }], undefined],
    [undefined, [sent]],
    [undefined, [read]],
  ])
  expect(seen[0].data.contacts).toEqual([1, 2])
})

it('loses no entry of another shape', async () => {
  const { statuses, seen } = endpoint(meta, SECRET)
  const older = { id: 'u', changed_fields: ['email'] }
  await statuses(request(older, { id: 'i', field: 'comments', value: 1 }), signed('{"a":1}'))
  expect(pairs(seen)).toEqual([
    ['message', older],
    ['comments', 1],
    ['message', { a: 1 }],
  ])
})

it('verifies escapes as they came, in a body of 3 MB', async () => {
  const { send, seen } = endpoint(meta, SECRET)
  const change = `{"field":"feed","value":"\\u00e4\\/","more":"${'x'.repeat(3e6)}"}`
  await send(signed(`{"entry":[{"changes":[${change}]}]}`))
  expect(pairs(seen)).toEqual([['feed', 'ä/']])
})
