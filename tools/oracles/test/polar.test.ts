import { polar } from '@plugwire/senders'
import { createDelivery } from '@plugwire/senders/testing'
import { webhooks } from '@polar-sh/sdk/2026-10'
import { expect, it } from 'vitest'
import { changed, DATA, verdicts, WHSEC } from './hmac-support'

const event = 'order.paid'

it.each([WHSEC, 'polar_whs_an-older-secret'])(
  "signs as Polar's library verifies, with %s",
  async (secret) => {
    const { headers, rawBody } = await createDelivery({ sender: polar, secret, event, data: DATA })
    const open = (body: string) => webhooks.validateEvent(body, headers, secret)
    await expect(open(rawBody)).resolves.toMatchObject({ type: event, data: DATA })
    await expect(open(changed(rawBody))).rejects.toThrow(/No matching signature/)
  },
)

it("accepts a whsec_ secret that was used as text, as Polar's library does", async () => {
  const sender = { ...polar, key: (secret: string) => Buffer.from(secret) }
  const { headers, rawBody } = await createDelivery({ sender, secret: WHSEC, event, data: DATA })
  await expect(webhooks.validateEvent(rawBody, headers, WHSEC)).resolves.toMatchObject({
    type: event,
  })
  expect(await verdicts(polar, WHSEC, headers, rawBody)).toEqual([true, false])
})
