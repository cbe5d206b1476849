import { defineSender, verify } from '@plugwire/core'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { awsSns, fal, googlePubsub, paypal } from '../src'
import { createDelivery, createTestKeys } from '../src/testing'
import { open, serving } from './support/key-pairs'

const url = 'https://shop.example/hook'

beforeEach(() => void vi.stubGlobal('fetch', () => Promise.reject(new Error('No network'))))
afterEach(() => vi.unstubAllGlobals())

it.each([paypal, awsSns, googlePubsub, fal])(
  'lets a $name server trust a signer that shares only the private key',
  async (sender) => {
    const { secret, privateKey } = await createTestKeys(sender)
    const delivery = await createDelivery({
      sender,
      secret,
      privateKey,
      url,
      event: 'Notification',
    })
    const server = await createTestKeys(sender, { privateKey })
    expect(await verify({ ...server, ...delivery })).toEqual({ valid: true })
  },
)

it('keeps settings and changed parts, and replaces fetch', async () => {
  const fetch = serving('')
  const given = defineSender({ ...googlePubsub.with({ audience: 'orders', fetch }), deadlineMs: 1 })
  const { sender, ...keys } = await createTestKeys(given)
  const delivery = await createDelivery({ ...keys, sender: given, event: 'message' })
  expect(await verify({ ...keys, sender: sender.typed(), ...delivery })).toEqual({ valid: true })
  expect([sender.deadlineMs, fetch.mock.calls]).toEqual([1, []])
})

it('confirms a simulated SNS subscription with no network', async () => {
  const keys = await createTestKeys(awsSns)
  const { post, events } = open({ sender: keys.sender, secret: keys.secret, now: Date.now })
  const delivery = await createDelivery({ ...keys, event: 'SubscriptionConfirmation' })
  expect([await post(delivery), events]).toEqual([200, []])
})

it('refuses a private key of the wrong kind', async () => {
  const { privateKey } = await createTestKeys(fal)
  await expect(createTestKeys(paypal, { privateKey })).rejects.toThrow('must be an RSA-SHA256 key')
})
