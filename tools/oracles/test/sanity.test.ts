import { sanity } from '@plugwire/senders'
import { createDelivery } from '@plugwire/senders/testing'
import { encodeSignatureHeader, isValidSignature, SIGNATURE_HEADER_NAME } from '@sanity/webhook'
import { expect, it } from 'vitest'
import { changed, DATA, SECRET, verdicts } from './hmac-support'

it("signs as Sanity's library verifies", async () => {
  const { headers, rawBody } = await createDelivery({
    sender: sanity,
    secret: SECRET,
    event: 'update',
    data: [DATA],
  })
  const accepts = (body: string) =>
    isValidSignature(body, `${headers[SIGNATURE_HEADER_NAME]}`, SECRET)
  expect([await accepts(rawBody), await accepts(changed(rawBody))]).toEqual([true, false])
})

it("verifies what Sanity's library signs", async () => {
  const body = JSON.stringify(DATA)
  const headers = { [SIGNATURE_HEADER_NAME]: await encodeSignatureHeader(body, Date.now(), SECRET) }
  expect(await verdicts(sanity, SECRET, headers, body)).toEqual([true, false])
})
