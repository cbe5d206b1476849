import { createRequire } from 'node:module'
import * as octokit from '@octokit/webhooks-methods'
import { github, slack, standardWebhooks, stripe } from '@plugwire/core/senders'
import { createDelivery } from '@plugwire/core/testing'
import { Webhook } from 'standardwebhooks'
import Stripe from 'stripe'
import { expect, it } from 'vitest'
import { brief, openRequest, post } from './support/clients'
import { DATA as data, spyReceiver } from './support/deliveries'
import { SERVERS } from './support/servers'

const secret = `whsec_${btoa('twenty-four bytes of key')}`

async function receive(sender, request) {
  const events = []
  await spyReceiver({ sender, secret, on: { '*': (event) => events.push(event) } }).receiver(
    request,
  )
  return events
}

it("agrees with Stripe's library both ways", async () => {
  const { headers, rawBody } = await createDelivery({ sender: stripe, secret, event: 'a.b', data })
  const event = Stripe.webhooks.constructEvent(rawBody, headers['stripe-signature'], secret)
  expect(event).toMatchObject({ type: 'a.b', data: { object: data } })

  const theirs = Stripe.webhooks.generateTestHeaderString({ payload: rawBody, secret })
  expect(await receive(stripe, { headers: { 'stripe-signature': theirs }, rawBody })).toMatchObject(
    [{ data }],
  )
})

it('agrees with the Standard Webhooks library both ways', async () => {
  const webhook = new Webhook(secret)
  const ours = await createDelivery({ sender: standardWebhooks, secret, event: 'a.b', data })
  expect(webhook.verify(ours.rawBody, ours.headers)).toMatchObject({ type: 'a.b', data })

  const time = Math.floor(Date.now() / 1000)
  const signature = webhook.sign('msg_1', new Date(time * 1000), ours.rawBody)
  const headers = { 'svix-id': 'msg_1', 'svix-timestamp': time, 'svix-signature': signature }
  expect(await receive(standardWebhooks, { ...ours, headers })).toMatchObject([
    { deliveryId: 'msg_1' },
  ])
})

it("agrees with Octokit both ways, on each of GitHub's example payloads", async () => {
  const definitions = createRequire(import.meta.url)('@octokit/webhooks-examples')
  const all = definitions.flatMap(({ name, examples }) =>
    examples.map((payload) => [name, payload]),
  )
  expect(all.length).toBeGreaterThan(300)
  for (const [name, payload] of all) {
    const event = payload.action ? `${name}.${payload.action}` : name
    const ours = await createDelivery({ sender: github, secret, event, data: payload })
    expect(await octokit.verify(secret, ours.rawBody, ours.headers['x-hub-signature-256'])).toBe(
      true,
    )

    const json = JSON.stringify(payload)
    for (const rawBody of [json, `${new URLSearchParams({ payload: json })}`]) {
      const headers = {
        'x-github-event': name,
        'x-hub-signature-256': await octokit.sign(secret, rawBody),
      }
      const [received] = await receive(github, { headers, rawBody })
      expect([received.event, JSON.stringify(received.data)]).toEqual([event, json])
    }
  }
})

it.each(SERVERS)(
  "%s serves Slack's forms, and reads little of an unsigned one",
  async (_name, serve) => {
    const port = await serve(spyReceiver({ sender: slack, secret }).receiver)
    expect(
      brief(await post(port, await createDelivery({ sender: slack, secret, event: '/x' }))),
    ).toBe('200')
    expect(brief(await post(port, { chunks: ['ssl_', 'check=1'] }))).toBe('200')

    const { socket, status } = openRequest(port, { 'transfer-encoding': 'chunked' })
    socket.write(`800\r\n${'x'.repeat(0x800)}\r\n`)
    expect(await status).toBe(401)
  },
)
