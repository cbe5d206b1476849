// A Worker that receives Stripe's events, keeps each in Cloudflare Queues before it answers, and
// remembers in D1 which have been handled. It needs no `nodejs_compat`.
import type { D1Database, MessageBatch, Queue } from '@cloudflare/workers-types'
import { createReceiver, fetchHandler, type QueuedDelivery } from '@plugwire/core'
import { stripe } from '@plugwire/core/senders'
import { d1Store } from '@plugwire/durable/sqlite'

interface Env {
  STRIPE_WEBHOOK_SECRET: string
  DELIVERIES: Queue<QueuedDelivery>
  DB: D1Database
}

const receiver = createReceiver({
  name: 'stripe',
  sender: stripe.typed<{ type: 'invoice.paid'; data: { object: { id: string } } }>(),
  // A Worker's bindings come with the request, or with the batch.
  secret: ({ env }: { env: Env }) => env.STRIPE_WEBHOOK_SECRET,
  queue: (_request, { env }) => env.DELIVERIES,
  store: (_request, { env }) => d1Store({ db: env.DB }),
  on: { 'invoice.paid': (e) => console.log('Paid:', JSON.stringify(e.data.id)) },
})

export default {
  fetch: fetchHandler(receiver),

  async queue({ messages }: MessageBatch<QueuedDelivery>, env: Env): Promise<void> {
    for (const message of messages) {
      await receiver.run(message.body, undefined, { env }).then(
        () => message.ack(),
        () => message.retry({ delaySeconds: 2 ** message.attempts }),
      )
    }
  },
}
