import { fetchHandler } from '@plugwire/core'
import { lambdaHandler } from '@plugwire/core/node'
import { expect, it } from 'vitest'
import { signed, spyReceiver } from './support/deliveries'

it('fetchHandler names the fix for a request that was already read', async () => {
  const { receiver, logger } = spyReceiver()
  const { headers, rawBody: body } = await signed()
  const request = new Request('http://localhost/', { method: 'POST', headers, body })
  await request.json()
  expect((await (await fetchHandler(receiver)(request)).json()).error.code).toBe('BODY_CONSUMED')
  expect(logger.error.mock.calls[0][1]).toContain('request.clone()')
})

it('fetchHandler stops reading at the limit, whatever length was declared', async () => {
  const { receiver } = spyReceiver({ maxBodyBytes: 1000 })
  let pulls = 0
  const body = new ReadableStream({
    pull: (stream) => (++pulls > 100 ? stream.close() : stream.enqueue(new Uint8Array(400))),
  })
  const headers = { ...(await signed()).headers, 'content-length': '10' }
  const request = new Request('http://localhost/', {
    method: 'POST',
    headers,
    body,
    duplex: 'half',
  })
  expect((await fetchHandler(receiver)(request)).status).toBe(413)
  expect(pulls).toBeLessThan(6)
})

it('lambdaHandler copes with null headers, and with a body that middleware parsed', async () => {
  const handler = lambdaHandler(spyReceiver().receiver)
  const { headers, rawBody } = await signed()
  expect((await handler({ headers: null, multiValueHeaders: null })).statusCode).toBe(401)
  expect((await handler({ headers, body: JSON.parse(rawBody) })).body).toContain('BODY_CONSUMED')
  expect((await handler({ headers, body: JSON.parse(rawBody), rawBody })).statusCode).toBe(200)
})
