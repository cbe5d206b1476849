import { sendgrid } from '@plugwire/senders'
import { createDelivery, createTestKeys } from '@plugwire/senders/testing'
import { EventWebhook, EventWebhookHeader } from '@sendgrid/eventwebhook'
import { expect, it } from 'vitest'

it("signs as SendGrid's library verifies", async () => {
  const keys = await createTestKeys(sendgrid)
  const data = { note: 'Größe 💥' }
  const { headers, rawBody } = await createDelivery({ ...keys, event: 'open', data })
  const library = new EventWebhook()
  const accepts = (body) =>
    library.verifySignature(
      library.convertPublicKeyToECDSA(keys.secret),
      body,
      headers[EventWebhookHeader.SIGNATURE().toLowerCase()],
      headers[EventWebhookHeader.TIMESTAMP().toLowerCase()],
    )
  expect([accepts(rawBody), accepts(`${rawBody} `)]).toEqual([true, false])
})
