import { expect, it } from 'vitest'
import { twitch } from '../src'
import { endpoint, mac } from './support/endpoint'

const SECRET = 'an-eventsub-secret'
const TIME = '2026-01-05T09:00:00.123456789Z'
const subscription = (status) => ({ type: 'stream.online', status })
const ONLINE = { subscription: subscription('enabled'), event: { id: '1' } }
const open = () => endpoint(twitch, SECRET, { now: () => Date.parse('2026-01-05T09:00:01Z') })

function request(body, { id = 'm1', time = TIME, ...changed } = {}) {
  const rawBody = JSON.stringify(body)
  const signature = `sha256=${mac(SECRET, id + time + rawBody, 'hex')}`
  const fields = Object.entries({ id, timestamp: time, signature, ...changed.headers })
  const headers = fields.map(([name, value]) => [`twitch-eventsub-message-${name}`, value])
  return { headers: Object.fromEntries(headers), rawBody }
}

it("signs the id and the timestamp's own text", async () => {
  const { statuses, seen } = open()
  const changes = [{ timestamp: '2026-01-05T09:00:00.123Z' }, { id: 'm2' }, {}]
  const requests = changes.map((headers) => request(ONLINE, { headers }))
  expect(await statuses(...requests)).toEqual([401, 401, 200])
  expect(seen).toMatchObject([{ event: 'stream.online', deliveryId: 'm1', data: { id: '1' } }])
})

it('refuses an id whose end was moved into the timestamp', async () => {
  const moved = request(ONLINE, { id: 'm0', headers: { id: 'm', timestamp: `0${TIME}` } })
  expect(await open().statuses(moved)).toEqual([401])
})

it.each([
  ['2026-01-05T08:50:02Z', 200],
  ['2026-01-05T10:00:00.5+01:00', 200],
  ['2026-01-05T08:50:00Z', 401],
  ['5 January 2026 09:00 UTC', 401],
])('answers the time %s with %i', async (time, status) => {
  expect(await open().statuses(request(ONLINE, { time }))).toEqual([status])
})

it('echoes the challenge only if it is verified', async () => {
  const { send, seen } = open()
  const body = { challenge: 'abc', subscription: subscription('pending') }
  expect(await send(request(body))).toMatchObject({ status: 200, body: 'abc' })
  expect((await send(request(body, { headers: { id: 'm2' } }))).status).toBe(401)
  expect(seen).toEqual([])
})

it("logs a revocation, and does not name it after the subscription's type", async () => {
  const { statuses, seen, log } = open()
  const data = subscription('user_removed')
  const revocation = request({ subscription: data }, { headers: { type: 'notification' } })
  expect(await statuses(revocation)).toEqual([200])
  expect(seen).toMatchObject([{ event: 'revocation', data }])
  expect(log()).toContain('revoked')
})

it.each(['revocation', 'webhook_callback_verification'])(
  'handles an event whose unsigned type says %s',
  async (type) => {
    const { send, seen } = open()
    await send(request(ONLINE, { headers: { type } }))
    expect(seen).toMatchObject([{ event: 'stream.online' }])
  },
)

it('hands on a list of events', async () => {
  const { send, seen } = open()
  await send(request({ subscription: subscription('enabled'), events: [{ id: '1' }] }))
  expect(seen[0].data).toEqual([{ id: '1' }])
})
