import { generateKeyPairSync, sign } from 'node:crypto'
import { expect, it } from 'vitest'
import { sendgrid } from '../src'
import { endpoint, failOnce, secondsAgo } from './support/endpoint'

const { publicKey, privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-256' })
const SECRET = publicKey.export({ type: 'spki', format: 'der' }).toString('base64')
const SIGNATURE = 'x-twilio-email-event-webhook-signature'

function request(events, time = secondsAgo()) {
  const rawBody = `[${events.map((one) => JSON.stringify(one)).join(',\r\n')}]\r\n`
  const signature = sign('sha256', Buffer.from(time + rawBody), privateKey).toString('base64')
  const headers = { [SIGNATURE]: signature, 'x-twilio-email-event-webhook-timestamp': time }
  return { headers, rawBody }
}

const EVENTS = ['processed', 'delivered', 'open'].map((event) => ({
  event,
  sg_event_id: `id-${event}`,
}))

it('runs only the event that failed when a batch is retried', async () => {
  const handle = failOnce(({ event }) => event === 'delivered')
  const { statuses, seen } = endpoint(sendgrid, SECRET, { handle })
  expect(await statuses(request(EVENTS), request(EVENTS))).toEqual([500, 200])
  expect(seen.map(({ data }) => data)).toEqual([...EVENTS, EVENTS[1]])
  expect(seen[0]).toMatchObject({ event: 'processed', deliveryId: 'id-processed' })
})

it.each([
  ['r of 33 bytes', (r) => r === 33],
  ['r of under 32 bytes', (r) => r < 32],
  ['a high s', (_r, s) => s === 33],
  ['s of under 32 bytes', (_r, s) => s < 32],
])('accepts a signature with %s', async (_name, fits) => {
  for (;;) {
    const made = request(EVENTS)
    const der = Buffer.from(made.headers[SIGNATURE], 'base64')
    if (!fits(der[3], der[5 + der[3]])) continue
    expect(await endpoint(sendgrid, SECRET).statuses(made)).toEqual([200])
    return
  }
})

it('signs the line ends too', async () => {
  const { headers, rawBody } = request(EVENTS)
  const { statuses } = endpoint(sendgrid, SECRET)
  expect(await statuses({ headers, rawBody: rawBody.trim() })).toEqual([401])
})

it('takes a timestamp that is as old as the last retry, and no older', async () => {
  const requests = [24, 26].map((hours) => request(EVENTS, secondsAgo(hours * 3600)))
  expect(await endpoint(sendgrid, SECRET).statuses(...requests)).toEqual([200, 401])
})

it('takes an empty batch, and events with no name or id', async () => {
  const { statuses, seen } = endpoint(sendgrid, SECRET)
  expect(await statuses(request([]), request([{ a: 1 }, { a: 1 }]))).toEqual([200, 200])
  expect(seen.map(({ event }) => event)).toEqual(['message', 'message'])
})

it('takes the key as PEM, and refuses anything but a key at start-up', async () => {
  const pem = publicKey.export({ type: 'spki', format: 'pem' })
  expect(await endpoint(sendgrid, pem).statuses(request(EVENTS))).toEqual([200])
  expect(() => endpoint(sendgrid, SECRET.slice(0, -8))).toThrow(/malformed/)
  expect(() => endpoint(sendgrid, 'SG.not.a-key')).toThrow(/API key/)
})
