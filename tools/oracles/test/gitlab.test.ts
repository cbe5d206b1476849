import { sign, verify } from '@plugwire/core'
import { gitlab } from '@plugwire/senders'
import { Webhook } from 'standardwebhooks'
import { expect, it } from 'vitest'

const secret = `whsec_${Buffer.alloc(32, 0xfb).toString('base64')}`
const rawBody = '{"object_kind": "push", "note": "Größe 💥"}'
const ours = { sender: gitlab, secret, rawBody }
const library = new Webhook(secret)

it('signs as the Standard Webhooks library verifies', async () => {
  const headers = await sign(ours)
  expect(library.verify(rawBody, headers)).toEqual(JSON.parse(rawBody))
  expect(() => library.verify(`${rawBody} `, headers)).toThrow(/signature/)
})

it('verifies what the Standard Webhooks library signs', async () => {
  const now = new Date()
  const headers = {
    'webhook-id': 'w1',
    'webhook-timestamp': `${Math.floor(now.getTime() / 1000)}`,
    'webhook-signature': library.sign('w1', now, rawBody),
  }
  expect(await verify({ ...ours, headers })).toEqual({ valid: true })
  expect((await verify({ ...ours, headers, rawBody: `${rawBody} ` })).valid).toBe(false)
})
