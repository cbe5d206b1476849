import { razorpay } from '@plugwire/senders'
import { createDelivery } from '@plugwire/senders/testing'
import Razorpay from 'razorpay'
import { expect, it } from 'vitest'

it("signs as Razorpay's library verifies", async () => {
  const secret = 'a secret with é'
  const data = { note: 'Größe 💥' }
  const { headers, rawBody } = await createDelivery({
    sender: razorpay,
    secret,
    event: 'a.b',
    data,
  })
  const accepts = (body) =>
    Razorpay.validateWebhookSignature(body, headers['x-razorpay-signature'], secret)
  expect([accepts(rawBody), accepts(`${rawBody} `)]).toEqual([true, false])
})
