// A Worker that receives Stripe's events. It needs no `nodejs_compat`.
import { createReceiver } from '@plugwire/core'
import { stripe } from '@plugwire/core/senders'
import { honoHandler } from '@plugwire/hono'
import { type Context, Hono } from 'hono'

interface Env {
  Bindings: { STRIPE_WEBHOOK_SECRET: string }
}

const receiver = createReceiver({
  sender: stripe.typed<{ type: 'invoice.paid'; data: { object: { id: string } } }>(),
  // A Worker's bindings come with the request.
  secret: ({ context }: { context: Context<Env> }) => context.env.STRIPE_WEBHOOK_SECRET,
  on: { 'invoice.paid': (e) => console.log('Paid:', JSON.stringify(e.data.id)) },
})

export default new Hono<Env>().post('/stripe', honoHandler(receiver))
