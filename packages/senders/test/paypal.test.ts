import { sign } from 'node:crypto'
import { gzipSync } from 'node:zlib'
import { expect, it } from 'vitest'
import { paypal } from '../src/vendors/paypal/sender'
import { makeCertificate, NOW, open, serving } from './support/key-pairs'

const secret = 'WEBHOOK0ID'
const CERT_URL = 'https://api.paypal.com/v1/notifications/certs/CERT-1a-2b-3c'
const own = await makeCertificate('messageverificationcerts.paypal.com')
const other = await makeCertificate('An issuer')

/** A gzip file ends with the CRC-32 and the length. */
const crcOf = (text: string) => gzipSync(text).subarray(-8).readUInt32LE()

function request({
  rawBody = '{"id":"WH-1","event_type":"PAYMENT.SALE.COMPLETED","resource":{"note":"Größe"}}',
  webhookId = secret,
  time = '2026-06-01T12:00:00Z',
  key = own.privateKey,
  hash = 'sha256',
  headers = {},
} = {}) {
  const signed = Buffer.from(`tx-1|${time}|${webhookId}|${crcOf(rawBody)}`)
  return {
    rawBody,
    headers: {
      'paypal-transmission-id': 'tx-1',
      'paypal-transmission-time': time,
      'paypal-transmission-sig': sign(hash, signed, key).toString('base64'),
      'paypal-cert-url': CERT_URL,
      'paypal-auth-algo': 'SHA256withRSA',
      ...headers,
    },
  }
}

const start = (fetch = serving(own.certificate)) => ({
  fetch,
  ...open({ sender: paypal.with({ fetch }), secret }),
})

it('takes the first certificate of a chain, and fetches it once', async () => {
  const { post, events, fetch } = start(serving(`${own.certificate}\n${other.certificate}`))
  expect([await post(request()), await post(request({ key: other.privateKey }))]).toEqual([
    200, 401,
  ])
  expect(events).toMatchObject([{ deliveryId: 'WH-1', data: { note: 'Größe' } }])
  expect(fetch.mock.calls.map(([url]) => url)).toEqual([CERT_URL])
})

it('writes a CRC-32 with its top bit set as unsigned', async () => {
  const bodies = Array.from({ length: 20 }, (_, n) => `{"id":"WH-${n}","event_type":"A"}`)
  const rawBody = bodies.find((body) => crcOf(body) >= 2 ** 31)
  expect(rawBody).toBeDefined()
  expect(await start().post(request({ rawBody }))).toBe(200)
})

it("refuses what PayPal signed for another customer's webhook", async () => {
  const { post, log } = start()
  expect(await post(request({ webhookId: 'ANOTHER' }))).toBe(401)
  expect(log()).toContain("this webhook's id")
})

it('does not let the request pick the algorithm', async () => {
  const headers = { 'paypal-auth-algo': 'SHA1withRSA' }
  expect(await start().post(request({ hash: 'sha1', headers }))).toBe(401)
})

it.each([
  'http://api.paypal.com/v1/notifications/certs/CERT-1',
  'https://api.paypal.com.other.example/v1/notifications/certs/CERT-1',
  'https://api.paypal.com@other.example/v1/notifications/certs/CERT-1',
  'https://api.paypal.com:8443/v1/notifications/certs/CERT-1',
  'https://www.paypal.com/v1/notifications/certs/CERT-1',
  'https://api.paypal.com/v1/notifications/certs/../../files/1',
  `${CERT_URL}?n=1`,
  '',
])('does not fetch %j', async (url) => {
  const { post, fetch } = start()
  expect(await post(request({ headers: { 'paypal-cert-url': url } }))).toBe(401)
  expect(fetch).not.toHaveBeenCalled()
})

it.each([new Date(NOW - 301_000).toISOString(), new Date(NOW + 301_000).toISOString(), '1', ''])(
  'refuses the time %j with no fetch',
  async (time) => {
    const { post, fetch } = start()
    expect(await post(request({ time }))).toBe(401)
    expect(fetch).not.toHaveBeenCalled()
  },
)

it.each([
  ['an error', () => new Response('', { status: 500 })],
  ['a 404', () => new Response('', { status: 404 })],
  ['a page that quotes a certificate', () => `<p>${own.certificate}</p>`],
])('answers 503 if the fetch gives %s', async (_what, answer) => {
  const { post } = start(serving(answer))
  expect([await post(request()), await post(request())]).toEqual([503, 503])
})

it('answers a flood of certificate URLs with few fetches, and keeps serving', async () => {
  const { post, fetch } = start()
  const genuine = request()
  await post(genuine)
  const forged = request({ key: other.privateKey })
  const statuses = []
  for (let n = 0; n < 100; n++) {
    const headers = { ...forged.headers, 'paypal-cert-url': `${CERT_URL}-${n}` }
    statuses.push(await post({ ...forged, headers }))
  }
  expect(statuses).toEqual([...Array(4).fill(401), ...Array(96).fill(503)])
  expect(await post(genuine)).toBe(200)
  expect(fetch).toHaveBeenCalledTimes(5)
})

it('names an event that has no type `message`', async () => {
  const { post, events } = start()
  await post(request({ rawBody: '{"id":"WH-2"}' }))
  expect(events).toMatchObject([{ event: 'message' }])
})

it.each([
  [{ fech: serving('') }, 'paypal.with has no option fech. It takes { fetch }'],
  [{ fetch: 'a' }, 'paypal.with needs a function as fetch'],
  [undefined, 'paypal.with takes { fetch }'],
])('refuses the options %j', (options, message) => {
  expect(() => paypal.with(options as never)).toThrow(
    expect.objectContaining({ code: 'INVALID_ARGUMENT', message }),
  )
})
