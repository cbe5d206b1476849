import { createReceiver } from '@plugwire/core'
import { hmacInHeader } from '@plugwire/core/signing'
import { expect, it, vi } from 'vitest'
import {
  awsSns,
  googlePubsub,
  hubspot,
  mailgun,
  paypal,
  qstash,
  sendgrid,
  telegram,
  twilio,
} from '../src/index'
import { createDelivery, createTestKeys, explain } from '../src/testing/index'

const url = 'https://shop.example/hook'

function warningsOf(options) {
  const warn = vi.fn()
  createReceiver({ secret: 'a@b.example', logger: { warn, error() {} }, ...options })
  return warn.mock.calls.map(([, message]) => message)
}

it.each([twilio, qstash, googlePubsub])('warns of a name that $name never sends', (sender) => {
  expect(warningsOf({ sender, on: { 'sms.received'() {} } })).toEqual([
    expect.stringContaining("on['sms.received'] is never used. The only events are: message"),
  ])
  expect(warningsOf({ sender, on: { message() {}, '*'() {} } })).toEqual([])
})

it.each([
  [awsSns, 'my-topic', "the topic's ARN"],
  [googlePubsub, 'hunter2', 'email address'],
  [telegram, '123:a-bot-token', 'secret_token'],
  [sendgrid, 'SG.an-api-key', 'verification key'],
])('says what the secret is, case %#', (sender, secret, words) => {
  expect(() => createReceiver({ sender, secret, on: {} })).toThrow(words)
})

it.each([
  [hubspot, 'contact.creation', (attemptNumber) => ({ eventId: 1, attemptNumber })],
  [mailgun, 'delivered', (n) => ({ recipient: `${n}@example.com` })],
])("keeps a sender's own identity under dedupe: 'body', case %#", async (sender, event, dataOf) => {
  const handler = vi.fn()
  const key = { sender, secret: 'a-secret' }
  const receiver = createReceiver({ ...key, dedupe: 'body', on: { '*': handler } })
  const same = {
    ...key,
    url,
    event,
    deliveryId: '7',
    now: (
      (at) => () =>
        at
    )(Date.now()),
  }
  const deliveries = await Promise.all(
    [0, 1].map((n) => createDelivery({ ...same, data: dataOf(n) })),
  )
  expect(deliveries[0].rawBody).not.toBe(deliveries[1].rawBody)
  for (const delivery of deliveries) expect((await receiver(delivery)).status).toBe(200)
  expect(handler).toHaveBeenCalledOnce()
})

it('refuses options that it would otherwise ignore', async () => {
  expect(() => hmacInHeader({ header: 'a', encoding: 'hex', prefix: 'v1=' })).toThrow('not prefix')
  await expect(createTestKeys(paypal, { webhookId: 'A' })).rejects.toThrow('no option webhookId')
  await expect(createTestKeys(paypal, { privateKey: Buffer.from('') })).rejects.toThrow('a string')
})

it('speaks of no time and no body where a sender signs neither', async () => {
  const key = { sender: telegram, secret: 'a-token' }
  const delivery = await createDelivery({ ...key, event: 'message' })
  expect((await explain({ ...key, ...delivery })).message).toBe('The signature is valid.')
  expect((await explain({ ...key, ...delivery, secret: 'other' })).message).toBe(
    'Check that secret is the secret_token that you gave setWebhook.',
  )
})
