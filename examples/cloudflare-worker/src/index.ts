// A Worker that receives Stripe's events, keeps each in Cloudflare Queues before it answers, and
// remembers in D1 which have been handled. It needs no `nodejs_compat`.
import type { D1Database, MessageBatch, Queue } from '@cloudflare/workers-types'
import { createReceiver, type QueuedDelivery } from '@plugwire/core'
import { stripe } from '@plugwire/core/senders'
import { d1Store } from '@plugwire/durable/sqlite'
import { honoHandler } from '@plugwire/hono'
import { Hono } from 'hono'

interface Env {
  STRIPE_WEBHOOK_SECRET: string
  DELIVERIES: Queue<QueuedDelivery>
  DB: D1Database
}

// A Worker's bindings come with the request, or with the batch.
type Context = { env: Env }

const receiver = createReceiver({
  name: 'stripe',
  sender: stripe.typed<{ type: 'invoice.paid'; data: { object: { id: string } } }>(),
  secret: ({ context }: { context: Context }) => context.env.STRIPE_WEBHOOK_SECRET,
  queue: ({ env }) => env.DELIVERIES,
  store: ({ env }) => d1Store({ db: env.DB }),
  on: { 'invoice.paid': (e) => console.log('Paid:', JSON.stringify(e.data.id)) },
})

export default {
  fetch: new Hono<{ Bindings: Env }>().post('/stripe', honoHandler(receiver)).fetch,

  async queue({ messages }: MessageBatch<QueuedDelivery>, env: Env): Promise<void> {
    for (const message of messages) {
      await receiver.run(message.body, { env }).then(
        () => message.ack(),
        () => message.retry({ delaySeconds: 2 ** message.attempts }),
      )
    }
  },
}
