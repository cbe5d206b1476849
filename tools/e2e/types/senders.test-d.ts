import type { EmitterWebhookEvent } from '@octokit/webhooks'
import { createReceiver } from '@plugwire/core'
import { github, paddle, slack, stripe } from '@plugwire/core/senders'
import type Stripe from 'stripe'
import { expectTypeOf, it } from 'vitest'
import { z } from 'zod'

it("takes Stripe's own types", () => {
  createReceiver({
    sender: stripe.typed<Stripe.Event>(),
    secret: 's',
    on: { 'invoice.paid': (e) => expectTypeOf(e.data).toEqualTypeOf<Stripe.Invoice>() },
  })
})

it("takes Octokit's own types", () => {
  createReceiver({
    sender: github.typed<EmitterWebhookEvent>(),
    secret: 's',
    on: {
      'issues.opened': (e) => expectTypeOf(e.data.action).toEqualTypeOf<'opened'>(),
      issues(e) {
        expectTypeOf(e.data.issue.number).toEqualTypeOf<number>()
        expectTypeOf(e.event).toEqualTypeOf<string>()
      },
      // @ts-expect-error A push has no issue.
      push: (e) => e.data.issue,
    },
  })
})

it('takes a map of names to data for any sender', () => {
  createReceiver({
    sender: paddle.typed<{ paid: { total: number } }>(),
    secret: 's',
    on: { paid: (e) => expectTypeOf(e.data.total).toBeNumber() },
  })
})

it("types Slack's commands, and leaves its events unknown", () => {
  createReceiver({
    sender: slack,
    secret: 's',
    on: {
      '/roll': (e) => expectTypeOf(e.data.text).toBeString(),
      app_mention: (e) => expectTypeOf(e.data).toBeUnknown(),
    },
  })
})

it("types the body of a Stripe event, and a pattern's events", () => {
  createReceiver({
    sender: stripe.typed<Stripe.Event>(),
    secret: 's',
    on: {
      'invoice.updated': (e) => expectTypeOf(e.body.type).toEqualTypeOf<'invoice.updated'>(),
      'payout.*': (e) => expectTypeOf(e.data).toEqualTypeOf<Stripe.Payout>(),
      '*': (e) => expectTypeOf(e.body.livemode).toBeBoolean(),
    },
  })
})

it('refuses an unknown name with strictEvents', () => {
  const options = { sender: stripe.typed<Stripe.Event>(), secret: 's', strictEvents: true } as const
  createReceiver({ ...options, on: { 'invoice.paid'() {}, 'invoice.*'() {}, '*'() {} } })
  // @ts-expect-error It is invoice.paid.
  createReceiver({ ...options, on: { 'invoice.payed'() {} } })
  // @ts-expect-error No event fits.
  createReceiver({ ...options, on: { 'invioce.*'() {} } })
  // @ts-expect-error It is invoice.paid.
  createReceiver({ ...options, on: {}, schemas: { 'invoice.payed': z.unknown() } })
})

it("types data by a pattern's schema", () => {
  createReceiver({
    sender: stripe.typed<Stripe.Event>(),
    secret: 's',
    schemas: { 'invoice.*': z.object({ n: z.number() }) },
    on: {
      'invoice.paid': (e) => expectTypeOf(e.data).toEqualTypeOf<{ n: number }>(),
      'payout.paid': (e) => expectTypeOf(e.data).toEqualTypeOf<Stripe.Payout>(),
    },
  })
})
