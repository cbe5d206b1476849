import { expect, it } from 'vitest'
import { zoom } from '../src'
import { endpoint, mac, secondsAgo } from './support/endpoint'

const SECRET = 'a-secret-token'
const CHALLENGE = { event: 'endpoint.url_validation', payload: { plainToken: 'abc' } }
const started = (time = 1) => ({ event: 'meeting.started', payload: { a: 1 }, event_ts: time })

function request(body, time = secondsAgo(), secret = SECRET) {
  const rawBody = JSON.stringify(body)
  const signature = `v0=${mac(secret, `v0:${time}:${rawBody}`, 'hex')}`
  return { headers: { 'x-zm-signature': signature, 'x-zm-request-timestamp': time }, rawBody }
}

it('answers the challenge with the secret that signed it', async () => {
  const { send, seen } = endpoint(zoom, ['another', SECRET])
  const { body } = await send(request(CHALLENGE))
  expect(body).toEqual({ plainToken: 'abc', encryptedToken: mac(SECRET, 'abc', 'hex') })
  expect(seen).toEqual([])
})

it('signs nothing for a challenge that is not verified', async () => {
  const { send } = endpoint(zoom, SECRET)
  const wrong = request(CHALLENGE, secondsAgo(), 'another')
  const refusal = { status: 401, body: { ok: false, error: { code: 'BAD_SIGNATURE' } } }
  expect(await send(wrong)).toEqual(refusal)
  expect(await send({ rawBody: wrong.rawBody })).toEqual(refusal)
})

it('takes seconds or milliseconds, for as long as Zoom retries', async () => {
  const times = [secondsAgo(86 * 60), `${Date.now()}`, secondsAgo(7300), `${Date.now() - 73e5}`]
  const requests = [...times, 'now'].map((time) => request(started(), time))
  expect(await endpoint(zoom, SECRET).statuses(...requests)).toEqual([200, 200, 401, 401, 401])
})

it('knows a retry that was signed anew from a later event', async () => {
  const { statuses, seen } = endpoint(zoom, SECRET)
  await statuses(request(started(), secondsAgo(300)), request(started()), request(started(2)))
  expect(seen).toMatchObject([
    { event: 'meeting.started', data: { a: 1 } },
    { body: { event_ts: 2 } },
  ])
})
