import { supabaseAuth } from '@plugwire/senders'
import { createDelivery } from '@plugwire/senders/testing'
import { Webhook } from 'standardwebhooks'
import { expect, it } from 'vitest'
import { changed, DATA, verdicts, WHSEC } from './hmac-support'

const secret = `v1,${WHSEC}`

it('signs a Supabase hook as the Standard Webhooks library verifies', async () => {
  const { headers, rawBody } = await createDelivery({
    sender: supabaseAuth,
    secret,
    event: 'send-email',
    data: DATA,
  })
  const open = (body: string) => new Webhook(WHSEC).verify(body, headers)
  expect(open(rawBody)).toMatchObject({ ...DATA, metadata: { name: 'send-email' } })
  expect(() => open(changed(rawBody))).toThrow(/No matching signature/)
})

it("verifies that library's signatures, joined as Supabase joins them", async () => {
  const body = JSON.stringify(DATA)
  const now = new Date()
  const signatures = [WHSEC, `whsec_${btoa('another key')}`].map((one) =>
    new Webhook(one).sign('msg_1', now, body),
  )
  const headers = {
    'webhook-id': 'msg_1',
    'webhook-timestamp': `${Math.floor(now.getTime() / 1000)}`,
    'webhook-signature': signatures.join(', '),
  }
  expect(await verdicts(supabaseAuth, secret, headers, body)).toEqual([true, false])
})
