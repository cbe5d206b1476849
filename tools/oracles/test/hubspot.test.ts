import { Signature } from '@hubspot/api-client'
import { sign, verify } from '@plugwire/core'
import { hubspot } from '@plugwire/senders'
import { expect, it } from 'vitest'

const secret = 'a-client-secret'
const url = 'https://shop.example/hook?team=a%20b'
const rawBody = '[{"propertyValue": "Größe 💥"}]'
const ours = { sender: hubspot, secret, url, rawBody }
const theirs = { clientSecret: secret, url, requestBody: rawBody, signatureVersion: 'v3' }

it("signs as HubSpot's library verifies", async () => {
  const headers = await sign(ours)
  const accepts = (requestBody) =>
    Signature.isValid({
      ...theirs,
      requestBody,
      signature: headers['x-hubspot-signature-v3'],
      timestamp: Number(headers['x-hubspot-request-timestamp']),
    })
  expect([accepts(rawBody), accepts(`${rawBody} `)]).toEqual([true, false])
})

it("verifies what HubSpot's library signs", async () => {
  const timestamp = Date.now()
  const headers = {
    'x-hubspot-signature-v3': Signature.getSignature('POST', 'v3', { ...theirs, timestamp }),
    'x-hubspot-request-timestamp': `${timestamp}`,
  }
  expect(await verify({ ...ours, headers })).toEqual({ valid: true })
  expect((await verify({ ...ours, headers, rawBody: `${rawBody} ` })).valid).toBe(false)
})
