import { square } from '@plugwire/senders'
import { createDelivery } from '@plugwire/senders/testing'
import { WebhooksHelper } from 'square'
import { expect, it } from 'vitest'

it("signs as Square's library verifies", async () => {
  const secret = 'a-signature-key'
  const url = "https://shop.example/hook?name=O'x"
  const data = { note: 'Größe 💥' }
  const made = await createDelivery({ sender: square, secret, url, event: 'a.b', data })
  const accepts = (requestBody, notificationUrl) =>
    WebhooksHelper.verifySignature({
      requestBody,
      notificationUrl,
      signatureKey: secret,
      signatureHeader: made.headers['x-square-hmacsha256-signature'],
    })
  expect(await accepts(made.rawBody, url)).toBe(true)
  expect(await accepts(`${made.rawBody} `, url)).toBe(false)
  expect(await accepts(made.rawBody, `${url}/`)).toBe(false)
})
