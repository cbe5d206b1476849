import { resend } from '@plugwire/senders'
import { createDelivery } from '@plugwire/senders/testing'
import { Resend } from 'resend'
import { expect, it } from 'vitest'
import { changed, DATA, WHSEC } from './hmac-support'

it("signs as Resend's library verifies", async () => {
  const { headers, rawBody } = await createDelivery({
    sender: resend,
    secret: WHSEC,
    event: 'email.sent',
    data: DATA,
  })
  const open = (payload: string) =>
    new Resend('re_unused').webhooks.verify({
      payload,
      headers: {
        id: `${headers['svix-id']}`,
        timestamp: `${headers['svix-timestamp']}`,
        signature: `${headers['svix-signature']}`,
      },
      webhookSecret: WHSEC,
    })
  expect(open(rawBody)).toMatchObject({ type: 'email.sent', data: DATA })
  expect(() => open(changed(rawBody))).toThrow(/No matching signature/)
})
