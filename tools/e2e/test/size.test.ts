import { gzipSync } from 'node:zlib'
import { expect, it } from 'vitest'
import { bundle } from './support/bundle'

it.each([
  ['connectToTether', '@plugwire/browser/tether', 2000],
  ['ValetClient', '@plugwire/browser/valet', 7500],
])('%s from %s is at most %i bytes, minified and gzipped', async (name, entry, limit) => {
  const { code } = await bundle(`export { ${name} } from '${entry}'`)
  const { length } = gzipSync(code)
  console.log(`${name}: ${length} bytes`)
  expect(length).toBeLessThanOrEqual(limit)
})

it.each([
  ['useTether', 'tether:ready', /valet|event-stream/i],
  ['useValetConvo', 'api.valet.red', /tether/i],
])("bundles %s without the other hook's client", async (name, own, other) => {
  const { code } = await bundle(`export { ${name} } from '@plugwire/browser/react'`)
  expect(code).toContain(own)
  expect(code).not.toMatch(other)
})

it('leaves unused senders and helpers out of a receiver, and keeps it from growing', async () => {
  const { code } = await bundle(`
    export { createReceiver } from '@plugwire/core'
    export { stripe } from '@plugwire/core/senders'
    export { honoHandler } from '@plugwire/hono'`)
  expect(code).toContain('stripe-signature')
  expect(code).not.toMatch(
    /tether|mushi|svix|github|slack|shopify|linear|paddle|discord|ed25519|livemode/i,
  )
  expect(gzipSync(code).length).toBeLessThan(15_200)
})
