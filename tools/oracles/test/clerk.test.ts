import { verifyWebhook } from '@clerk/backend/webhooks'
import { clerk } from '@plugwire/senders'
import { createDelivery } from '@plugwire/senders/testing'
import { expect, it } from 'vitest'
import { changed, DATA, WHSEC } from './hmac-support'

it("signs as Clerk's library verifies", async () => {
  const { headers, rawBody } = await createDelivery({
    sender: clerk,
    secret: WHSEC,
    event: 'user.created',
    data: DATA,
  })
  const open = (body: string) =>
    verifyWebhook(new Request('http://127.0.0.1/hook', { method: 'POST', headers, body }), {
      signingSecret: WHSEC,
    })
  await expect(open(rawBody)).resolves.toMatchObject({ type: 'user.created', data: DATA })
  await expect(open(changed(rawBody))).rejects.toThrow(/No matching signature/)
})
