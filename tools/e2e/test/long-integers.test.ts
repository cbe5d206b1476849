import { createReceiver, sign } from '@plugwire/core'
import { createDelivery } from '@plugwire/core/testing'
import { verifyTetherWebhook } from '@plugwire/core/tether'
import { expect, it } from 'vitest'
import { keysOf, SENDERS } from './support/senders'

const ID = '820982911946154508'

async function withLongId(name, event) {
  const sender = SENDERS[name]
  const { signing, secret } = keysOf(name)
  const key = { sender, ...(name === 'discord' ? { privateKey: signing } : { secret }) }
  const made = await createDelivery({ ...key, event, data: { order: 4_242_424_242, total: 1.5 } })
  const rawBody = made.rawBody.replace('4242424242', ID)
  return { secret, rawBody, headers: { ...made.headers, ...(await sign({ ...key, rawBody })) } }
}

it.each([...Object.keys(SENDERS).map((name) => [name, 'command']), ['slack', 'block_actions']])(
  'gives a handler every digit of an id from %s (%s)',
  async (name, event) => {
    const { secret, ...request } = await withLongId(name, event)
    const seen = []
    const on = { '*': (e) => void seen.push(e.data) }
    await createReceiver({ sender: SENDERS[name], secret, on, logger: { warn() {} } })(request)
    expect(seen).toMatchObject([{ order: ID, total: 1.5 }])
  },
)

it('does so in verifyTetherWebhook too', async () => {
  expect(verifyTetherWebhook(await withLongId('tether', 'a')).payload.order).toBe(ID)
})
