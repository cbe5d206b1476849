import { signRequest, verify } from '@plugwire/core'
import { twilio } from '@plugwire/senders'
import library from 'twilio'
import { getExpectedBodyHash } from 'twilio/lib/webhooks/webhooks.js'
import { describe, expect, it } from 'vitest'

const secret = 'an-auth-token'
const url = 'https://shop.example/hook?a=1'
const fields = { Body: 'Größe 💥 + &', To: ['b', 'a', 'b'], a: '', Z: '1' }
const form = `${new URLSearchParams(
  Object.entries(fields).flatMap(([name, values]) => [values].flat().map((one) => [name, one])),
)}`
const json = '{"note": "Größe 💥"}'

describe.each(['HMAC_SHA1', 'HMAC_SHA256'])('%s', (algorithm) => {
  const sender = twilio.with({ algorithm })
  const theirs = (address, signed) => ({
    'x-twilio-signature': library.getExpectedTwilioSignature(secret, address, signed, algorithm),
  })
  const accepts = async (request) => (await verify({ sender, secret, ...request })).valid

  it("signs a form as Twilio's library verifies", async () => {
    const { headers } = await signRequest({ sender, secret, url, rawBody: form })
    const holds = (given) =>
      library.validateRequest(secret, headers['x-twilio-signature'], url, given, algorithm)
    expect([holds(fields), holds({ ...fields, Z: '2' })]).toEqual([true, false])
  })

  it("signs JSON as Twilio's library verifies", async () => {
    const made = await signRequest({ sender, secret, url, rawBody: json })
    const signature = made.headers['x-twilio-signature']
    const holds = (body) =>
      library.validateRequestWithBody(secret, signature, made.url, body, algorithm)
    expect([holds(json), holds(`${json} `)]).toEqual([true, false])
  })

  it("verifies the form, the JSON and the GET that Twilio's library signs", async () => {
    const hashed = `${url}&bodySHA256=${getExpectedBodyHash(json)}`
    expect(await accepts({ url, headers: theirs(url, fields), rawBody: form })).toBe(true)
    expect(await accepts({ url: hashed, headers: theirs(hashed, {}), rawBody: json })).toBe(true)
    expect(await accepts({ url, method: 'GET', headers: theirs(url, {}), rawBody: '' })).toBe(true)
  })

  it("accepts every form of a URL that Twilio's library accepts", async () => {
    const urls = ['a.example', 'A.example', 'a.example:443', 'a.example:8443'].flatMap((host) =>
      ['', "?n=O'x", '?n=O%27x', '?n=a+b&m&n=c', '?n=a%20b&n=c&m='].map(
        (query) => `https://${host}/x${query}`,
      ),
    )
    let matches = 0
    for (const [seen, signed] of urls.flatMap((one) => urls.map((other) => [one, other]))) {
      const headers = theirs(signed, fields)
      const signature = headers['x-twilio-signature']
      if (!library.validateRequest(secret, signature, seen, fields, algorithm)) continue
      matches++
      expect(await accepts({ url: seen, headers, rawBody: form }), `${seen} ${signed}`).toBe(true)
    }
    expect(matches).toBeGreaterThan(urls.length)
  })
})
