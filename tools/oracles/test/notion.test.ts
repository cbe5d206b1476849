import { signWebhookPayload, verifyWebhookSignature } from '@notionhq/client'
import { notion } from '@plugwire/senders'
import { createDelivery } from '@plugwire/senders/testing'
import { expect, it } from 'vitest'
import { changed, DATA, SECRET, verdicts } from './hmac-support'

it("signs as Notion's library verifies", async () => {
  const { headers, rawBody } = await createDelivery({
    sender: notion,
    secret: SECRET,
    event: 'page.created',
    data: DATA,
  })
  const accepts = (body: string) =>
    verifyWebhookSignature({
      body,
      signature: headers['x-notion-signature'],
      verificationToken: SECRET,
    })
  expect([await accepts(rawBody), await accepts(changed(rawBody))]).toEqual([true, false])
})

it("verifies what Notion's library signs", async () => {
  const body = JSON.stringify(DATA)
  const headers = {
    'x-notion-signature': await signWebhookPayload({ body, verificationToken: SECRET }),
  }
  expect(await verdicts(notion, SECRET, headers, body)).toEqual([true, false])
})
