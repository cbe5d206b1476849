import { dodoPayments } from '@plugwire/senders'
import { createDelivery } from '@plugwire/senders/testing'
import DodoPayments from 'dodopayments'
import { expect, it } from 'vitest'
import { changed, DATA, WHSEC } from './hmac-support'

it("signs as Dodo Payments' library verifies", async () => {
  const event = 'payment.succeeded'
  const { headers, rawBody } = await createDelivery({
    sender: dodoPayments,
    secret: WHSEC,
    event,
    data: DATA,
  })
  const { webhooks } = new DodoPayments({ bearerToken: 'unused', webhookKey: WHSEC })
  expect(webhooks.unwrap(rawBody, { headers })).toMatchObject({ type: event, data: DATA })
  expect(() => webhooks.unwrap(changed(rawBody), { headers })).toThrow(/No matching signature/)
})
