import { createHash, generateKeyPairSync, sign } from 'node:crypto'
import { afterEach, expect, it, vi } from 'vitest'
import { fal } from '../src/vendors/fal/sender'
import { open, SECONDS, serving, skip } from './support/key-pairs'

const secret = 'user-1'
const [first, second, added] = [0, 1, 2].map(() => generateKeyPairSync('ed25519'))
const keySet = (...pairs) =>
  JSON.stringify({
    keys: pairs.map(({ publicKey }) => {
      const jwk = publicKey.export({ format: 'jwk' })
      return { ...jwk, x: `${jwk.x}=` }
    }),
  })

function request({
  body = { request_id: 'r-1', status: 'OK', payload: { prompt: 'Größe' } } as object,
  user = secret,
  time = `${SECONDS}`,
  pair = second,
  headers = {},
} = {}) {
  const rawBody = JSON.stringify(body)
  const text = `r-1\n${user}\n${time}\n${createHash('sha256').update(rawBody).digest('hex')}`
  return {
    rawBody,
    headers: {
      'x-fal-webhook-request-id': 'r-1',
      'x-fal-webhook-user-id': user,
      'x-fal-webhook-timestamp': time,
      'x-fal-webhook-signature': sign(null, Buffer.from(text), pair.privateKey).toString('hex'),
      ...headers,
    },
  }
}

function start() {
  const fetch = serving(keySet(first, second))
  return { fetch, ...open({ sender: fal.with({ fetch }), secret }) }
}

afterEach(() => vi.useRealTimers())

it('verifies with any key of the set, though it is padded', async () => {
  const { post, events, fetch } = start()
  expect([await post(request()), await post(request({ pair: first }))]).toEqual([200, 200])
  expect(events).toMatchObject([{ event: 'OK', deliveryId: 'r-1', data: { prompt: 'Größe' } }])
  expect(fetch.mock.calls.map(([url]) => url)).toEqual([
    'https://rest.fal.ai/.well-known/jwks.json',
  ])
})

it('hands over an error with no payload, and a later success of the same job', async () => {
  const { post, events } = start()
  await post(request({ body: { request_id: 'r-1', status: 'ERROR', error: 'Failed' } }))
  await post(request())
  expect(events).toMatchObject([
    { event: 'ERROR', data: null, body: { error: 'Failed' } },
    { event: 'OK' },
  ])
})

it.each([
  { user: 'user-2' },
  { time: `${SECONDS - 301}` },
  { time: `${SECONDS + 301}` },
  { time: 'soon' },
  { headers: { 'x-fal-webhook-signature': 'abcd' } },
])('refuses %j with no fetch', async (options) => {
  const { post, fetch } = start()
  expect(await post(request(options))).toBe(401)
  expect(fetch).not.toHaveBeenCalled()
})

it("refuses another user's delivery whose header was changed to ours", async () => {
  const headers = { 'x-fal-webhook-user-id': secret }
  expect(await start().post(request({ user: 'user-2', headers }))).toBe(401)
})

it('fetches once for a flood of forgeries, and finds a new key 10 s later', async () => {
  const { post, fetch } = start()
  for (let n = 0; n < 30; n++) expect(await post(request({ pair: added }))).toBe(401)
  fetch.mockImplementation(async () => new Response(keySet(second, added)))
  skip(10_000)
  expect([await post(request({ pair: added })), fetch.mock.calls.length]).toEqual([200, 2])
})

it('answers 503 if no key fits and the set cannot be renewed, and keeps the known keys', async () => {
  const { post, fetch } = start()
  await post(request())
  fetch.mockRejectedValue(new Error('down'))
  skip(10_000)
  const statuses = []
  for (const pair of [added, added, second]) statuses.push(await post(request({ pair })))
  expect(statuses).toEqual([503, 503, 200])
})
