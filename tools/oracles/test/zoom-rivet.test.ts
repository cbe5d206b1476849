import { createReceiver } from '@plugwire/core'
import { zoom } from '@plugwire/senders'
import { createDelivery } from '@plugwire/senders/testing'
import { AwsLambdaReceiver } from '@zoom/rivet/meetings'
import { expect, it, vi } from 'vitest'

// The library prints each request.
vi.spyOn(console, 'debug').mockImplementation(() => {})

const secret = 'a-secret-token'
const theirs = ({ headers, rawBody }) =>
  new AwsLambdaReceiver({ webhooksSecretToken: secret }).start()({ headers, body: rawBody }, {})

it("signs as Zoom's library verifies", async () => {
  const data = { topic: 'Größe 💥' }
  const made = await createDelivery({ sender: zoom, secret, event: 'meeting.started', data })
  const changed = { ...made, rawBody: made.rawBody.replace('started', 'ended') }
  expect((await theirs(made)).statusCode).toBe(200)
  expect((await theirs(changed)).statusCode).toBe(400)
})

it("answers the challenge as Zoom's library does", async () => {
  const event = 'endpoint.url_validation'
  const made = await createDelivery({ sender: zoom, secret, event, data: { plainToken: 'abc' } })
  const { body } = await createReceiver({ sender: zoom, secret, on: {} })(made)
  expect(body).toEqual(JSON.parse((await theirs(made)).body))
  expect(body.encryptedToken).toHaveLength(64)
})
