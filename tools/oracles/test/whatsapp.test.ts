import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { sign, verify } from '@plugwire/core'
import { meta } from '@plugwire/senders'
import { expect, it } from 'vitest'

// The library's entry point does not export the function with which it checks a request.
const require = createRequire(import.meta.url)
const { generateXHub256Sig } = require(join(dirname(require.resolve('whatsapp')), 'utils.js'))

const request = { sender: meta, secret: 'an-app-secret', rawBody: '{"a":"Größe 💥 \\u00e4"}' }
const headers = {
  'x-hub-signature-256': `sha256=${generateXHub256Sig(request.rawBody, request.secret)}`,
}

it("signs as Meta's library does", async () => {
  expect(await sign(request)).toEqual(headers)
})

it("verifies what Meta's library signs", async () => {
  expect(await verify({ ...request, headers })).toEqual({ valid: true })
  expect((await verify({ ...request, headers, rawBody: '{}' })).valid).toBe(false)
})
