import { createPublicKey } from 'node:crypto'
import { verify } from '@plugwire/core'
import { googlePubsub } from '@plugwire/senders'
import { createDelivery, createTestKeys } from '@plugwire/senders/testing'
import { OAuth2Client } from 'google-auth-library'
import { expect, it } from 'vitest'

const url = 'https://shop.example/push'
const keys = await createTestKeys(googlePubsub)
const pem = createPublicKey(keys.privateKey).export({ type: 'spki', format: 'pem' })

it.each([
  ['a new token', 0, url, true],
  ['one that has just expired', -3800, url, true],
  ['one that expired earlier', -4000, url, false],
  ['one from a clock that is a little ahead', 200, url, true],
  ['one from the future', 400, url, false],
  ['another audience', 0, 'https://other.example/push', false],
])("agrees with Google's library on %s", async (_what, seconds, audience, isValid) => {
  const now = () => Date.now() + seconds * 1000
  const delivery = await createDelivery({ ...keys, url: audience, event: 'message', now })
  const token = delivery.headers.authorization.replace('Bearer ', '')
  const theirs = await new OAuth2Client()
    .verifySignedJwtWithCertsAsync(token, { 'plugwire-test': pem }, url, [
      'https://accounts.google.com',
    ])
    .then(
      (ticket) => ticket.getPayload().email === keys.secret,
      () => false,
    )
  const ours = await verify({ ...keys, ...delivery, url })
  expect([theirs, ours.valid]).toEqual([isValid, isValid])
})
