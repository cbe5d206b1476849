import { expect, it } from 'vitest'
import { mailgun } from '../src'
import { endpoint, failOnce, mac, secondsAgo } from './support/endpoint'

const SECRET = 'a-signing-key'
const block = (token, timestamp = secondsAgo(), key = SECRET) => ({
  timestamp,
  token,
  signature: mac(key, timestamp + token, 'hex'),
})
const request = (signature, data = { event: 'delivered', id: 'e1' }) => ({
  rawBody: JSON.stringify({ signature, 'event-data': data }),
})

it('lets a token be used once, whatever event comes with it', async () => {
  const { statuses, seen } = endpoint(mailgun, SECRET)
  await statuses(request(block('t1')), request(block('t1'), { event: 'failed', id: 'forged' }))
  expect(seen).toMatchObject([{ event: 'delivered', deliveryId: 't1', data: { id: 'e1' } }])
})

it('does not use up a token when the handler fails', async () => {
  const { statuses, seen } = endpoint(mailgun, SECRET, { handle: failOnce(() => true) })
  expect(await statuses(request(block('t1')), request(block('t1')))).toEqual([500, 200])
  expect(seen).toHaveLength(2)
})

it('does not deduplicate by the unsigned id', async () => {
  const { statuses, seen } = endpoint(mailgun, SECRET)
  await statuses(request(block('t1')), request(block('t2')))
  expect(seen).toHaveLength(2)
})

it('takes a retry that keeps a timestamp from 8 hours ago, and none from over 9', async () => {
  const requests = [8 * 3600, 9 * 3600 + 10].map((age) => request(block('t1', secondsAgo(age))))
  expect(await endpoint(mailgun, SECRET).statuses(...requests)).toEqual([200, 401])
})

it('refuses a token whose start was moved into the timestamp', async () => {
  const genuine = block('0abc')
  const moved = ['0', '0a'].map((start) => ({
    ...genuine,
    timestamp: genuine.timestamp + start,
    token: genuine.token.slice(start.length),
  }))
  const requests = [...moved, { ...genuine, token: [genuine.token] }].map((one) => request(one))
  expect(await endpoint(mailgun, SECRET).statuses(...requests)).toEqual([401, 401, 401])
})

it("verifies a subaccount's event with its own key or its parent's", async () => {
  const own = block('t1')
  const parent = block('t1', own.timestamp, 'a-parent-key').signature
  const both = request({ ...own, 'parent-signature': parent })
  const found = [SECRET, 'a-parent-key', 'another'].map((key) => endpoint(mailgun, key).send(both))
  expect((await Promise.all(found)).map(({ status }) => status)).toEqual([200, 200, 401])
})

it.each(['', 'token=a', '[]', '{"signature":"a"}', '{"signature":{"token":"a","signature":"b"}}'])(
  'answers 401 to %j',
  async (rawBody) => {
    expect(await endpoint(mailgun, SECRET).statuses({ rawBody })).toEqual([401])
  },
)
