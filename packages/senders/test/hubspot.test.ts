import { createHash } from 'node:crypto'
import { expect, it } from 'vitest'
import { hubspot } from '../src'
import { endpoint, failOnce, mac, URL } from './support/endpoint'

const SECRET = 'a-client-secret'

function request(body, { url = URL, signedUrl = url, time = Date.now() } = {}) {
  const rawBody = typeof body === 'string' ? body : JSON.stringify(body)
  const headers = {
    'x-hubspot-signature-v3': mac(SECRET, `POST${signedUrl}${rawBody}${time}`, 'base64'),
    'x-hubspot-request-timestamp': `${time}`,
  }
  return { url, headers, rawBody }
}

const change = (propertyValue, attemptNumber = 0) => ({
  eventId: 100,
  subscriptionType: 'contact.propertyChange',
  propertyValue,
  attemptNumber,
})

it('keeps apart events with one eventId, and retries only the one that failed', async () => {
  const handle = failOnce(({ data }) => data.propertyValue === 'b')
  const { statuses, seen } = endpoint(hubspot, SECRET, { handle })
  const first = ['a', 'b', 'c'].map((value) => change(value))
  const retry = ['c', 'b', 'a'].map((value) => ({ attemptNumber: 1, ...change(value, 1) }))
  expect(await statuses(request(first), request(retry))).toEqual([500, 200])
  expect(seen.map(({ data }) => data)).toEqual([...first, change('b', 1)])
  expect(seen[3].deliveryId).toBe(seen[1].deliveryId)
  expect(seen[0].event).toBe('contact.propertyChange')
})

it('decodes twelve escapes in the URL, and no others', async () => {
  const url = `${URL}?a=%3A%2F%3F%40%21%24%27%28%29%2A%2C%3B&b=%20%26%253A`
  const forms = [`${URL}?a=:/?@!$'()*,;&b=%20%26%253A`, url, decodeURIComponent(url)]
  const requests = forms.map((signedUrl) => request([change('a')], { url, signedUrl }))
  expect(await endpoint(hubspot, SECRET).statuses(...requests)).toEqual([200, 401, 401])
})

it('signs the method, and a time in milliseconds', async () => {
  const at = (ageMs) => request([change('a')], { time: Date.now() - ageMs })
  const requests = [at(290_000), at(310_000), { ...at(0), method: 'PUT' }]
  expect(await endpoint(hubspot, SECRET).statuses(...requests)).toEqual([200, 401, 401])
})

it('does not fall back to the older signature', async () => {
  const { rawBody, headers } = request([change('a')])
  const older = {
    'x-hubspot-signature': createHash('sha256').update(`${SECRET}${rawBody}`).digest('hex'),
    'x-hubspot-signature-version': 'v1',
  }
  const requests = [older, { ...older, ...headers }].map((all) => ({ headers: all, rawBody }))
  expect(await endpoint(hubspot, SECRET).statuses(...requests)).toEqual([401, 200])
})

it("runs each of a workflow's requests, since two may be equal", async () => {
  const { statuses, seen } = endpoint(hubspot, SECRET)
  const body = { events: [1, 2] }
  await statuses(request(body), request(body))
  expect(seen).toMatchObject([0, 1].map(() => ({ event: 'message', data: body })))
})

it('answers 400 to a signed body that is not JSON', async () => {
  expect(await endpoint(hubspot, SECRET).statuses(request('[{'))).toEqual([400])
})
