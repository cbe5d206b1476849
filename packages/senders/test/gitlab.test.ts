import { sign } from '@plugwire/core'
import { expect, it } from 'vitest'
import { gitlab } from '../src'
import { endpoint, mac, secondsAgo } from './support/endpoint'

const KEY = Buffer.alloc(32, 0xfb)
const SIGNING = `whsec_${KEY.toString('base64')}`
const TOKEN = 'a-secret-token'
const rawBody = '{"object_kind":"push"}'

function signed(extra = {}, time = secondsAgo()) {
  const signature = `v1,other v1,${mac(KEY, `w1.${time}.${rawBody}`, 'base64')}`
  const headers = { 'webhook-id': 'w1', 'webhook-timestamp': time, 'webhook-signature': signature }
  return { headers: { ...headers, ...extra }, rawBody }
}
const withToken = (token, extra = {}) => ({
  headers: { 'x-gitlab-token': token, ...extra },
  rawBody,
})

it('takes the name and the id from what is signed', async () => {
  const { send, seen } = endpoint(gitlab, SIGNING)
  await send(signed({ 'x-gitlab-event': 'Issue Hook', 'idempotency-key': 'other' }))
  expect(seen).toMatchObject([{ event: 'push', deliveryId: 'w1', data: { object_kind: 'push' } }])
})

it('refuses a signature that is old, or for another id', async () => {
  const requests = [signed({}, secondsAgo(400)), signed({ 'webhook-id': 'w2' })]
  expect(await endpoint(gitlab, SIGNING).statuses(...requests)).toEqual([401, 401])
})

it('never takes a signing token as a plain one', async () => {
  const { statuses, log } = endpoint(gitlab, SIGNING)
  const spoilt = signed({ 'webhook-signature': 'v1,wrong', 'x-gitlab-token': SIGNING })
  expect(await statuses(withToken(SIGNING), spoilt)).toEqual([401, 401])
  expect(log()).toContain('needs a signature')
})

it('compares a secret token, and deduplicates by Idempotency-Key', async () => {
  const { statuses, seen } = endpoint(gitlab, TOKEN)
  const genuine = withToken(TOKEN, { 'idempotency-key': 'k1' })
  const requests = [genuine, genuine, withToken(`${TOKEN}x`), signed()]
  expect(await statuses(...requests)).toEqual([200, 200, 401, 401])
  expect(seen).toMatchObject([{ deliveryId: 'k1' }])
  expect(await sign({ sender: gitlab, secret: TOKEN, rawBody })).toEqual(withToken(TOKEN).headers)
})

it('takes either proof while it has both secrets', async () => {
  const { statuses } = endpoint(gitlab, [SIGNING, TOKEN])
  expect(await statuses(signed(), withToken(TOKEN), withToken(SIGNING))).toEqual([200, 200, 401])
})

it('names a system hook by event_name', async () => {
  const { send, seen } = endpoint(gitlab, TOKEN)
  await send({ ...withToken(TOKEN), rawBody: '{"event_name":"user_create"}' })
  expect(seen[0].event).toBe('user_create')
})

it('refuses a malformed signing token at start-up', () => {
  expect(() => endpoint(gitlab, 'whsec_not base64')).toThrow(/malformed/)
})
