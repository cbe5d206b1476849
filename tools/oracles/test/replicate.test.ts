import { replicate } from '@plugwire/senders'
import { createDelivery } from '@plugwire/senders/testing'
import { validateWebhook } from 'replicate'
import { expect, it } from 'vitest'
import { changed, DATA, WHSEC } from './hmac-support'

it("signs as Replicate's library verifies", async () => {
  const { headers, rawBody } = await createDelivery({
    sender: replicate,
    secret: WHSEC,
    event: 'succeeded',
    data: DATA,
  })
  const accepts = (body: string) =>
    validateWebhook(new Request('http://127.0.0.1/hook', { method: 'POST', headers, body }), WHSEC)
  expect([await accepts(rawBody), await accepts(changed(rawBody))]).toEqual([true, false])
})
