import type { EmitterWebhookEvent } from '@octokit/webhooks'
import { createReceiver } from 'plugwire/core'
import { github, stripe } from 'plugwire/core/senders'
import type Stripe from 'stripe'

createReceiver({
  sender: stripe.typed<Stripe.Event>(),
  secret: process.env.STRIPE_WEBHOOK_SECRET,
  on: { 'invoice.paid': (e) => console.log(e.data.amount_paid) },
})

createReceiver({
  sender: github.typed<EmitterWebhookEvent>(),
  secret: process.env.GITHUB_WEBHOOK_SECRET,
  dedupe: 'body',
  on: { 'issues.opened': (e) => console.log(e.data.issue.title) },
})
