import { hmacValidator } from '@adyen/api-library'
import { sign, signRequest, verify } from '@plugwire/core'
import { adyen } from '@plugwire/senders'
import { describe, expect, it } from 'vitest'

const library = new hmacValidator()
const secret = 'AB'.repeat(32)
const ours = { sender: adyen, secret }
const bodyOf = (item) => JSON.stringify({ notificationItems: [{ NotificationRequestItem: item }] })

describe.each([
  { merchantReference: 'Größe 💥 a:b\\c', amount: { value: 2400, currency: 'EUR' } },
  { originalReference: 'first', merchantReference: null, amount: { value: 0, currency: 'JPY' } },
])('the item %j', (fields) => {
  const item = { pspReference: 'p', merchantAccountCode: 'Shop', eventCode: 'REFUND', ...fields }
  const paid = { ...item, success: 'true' }

  it("is signed as Adyen's library verifies", async () => {
    const { rawBody } = await signRequest({ ...ours, rawBody: bodyOf(paid) })
    const signed = JSON.parse(rawBody).notificationItems[0].NotificationRequestItem
    expect(library.validateHMAC(signed, secret)).toBe(true)
    expect(library.validateHMAC({ ...signed, success: 'false' }, secret)).toBe(false)
  })

  it("is verified as Adyen's library signs", async () => {
    const additionalData = { hmacSignature: library.calculateHmac(paid, secret) }
    const accepts = async (success) => {
      const rawBody = bodyOf({ ...item, success, additionalData })
      return (await verify({ ...ours, headers: {}, rawBody })).valid
    }
    expect([await accepts('true'), await accepts('false')]).toEqual([true, false])
  })
})

it("agrees with Adyen's library on a signature in the header", async () => {
  const rawBody = '{"type": "a.b", "data": "Größe 💥"}'
  const { hmacsignature } = await sign({ ...ours, rawBody })
  expect(library.validateHMACSignature(secret, hmacsignature, rawBody)).toBe(true)
  expect(library.validateHMACSignature(secret, hmacsignature, `${rawBody} `)).toBe(false)
  const headers = { hmacsignature: library.calculateHmac(rawBody, secret) }
  expect(await verify({ ...ours, headers, rawBody })).toEqual({ valid: true })
})
