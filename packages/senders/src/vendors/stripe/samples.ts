const START = 1_767_225_600
const END = 1_769_904_000
const common = { created: START, livemode: false, metadata: {} }
const billed = { ...common, customer: 'cus_sample', currency: 'eur' }
const description = 'Coffee club, monthly'

const price = {
  id: 'price_sample',
  object: 'price',
  product: 'prod_sample',
  lookup_key: 'club_monthly',
  currency: 'eur',
  unit_amount: 2400,
  type: 'recurring',
  recurring: { interval: 'month', interval_count: 1 },
}

const listOf = (item: object): object => ({ object: 'list', data: [item], has_more: false })

const subscription = {
  id: 'sub_sample',
  object: 'subscription',
  ...billed,
  description,
  status: 'active',
  collection_method: 'charge_automatically',
  start_date: START,
  billing_cycle_anchor: START,
  cancel_at: null,
  cancel_at_period_end: false,
  canceled_at: null,
  ended_at: null,
  trial_start: null,
  trial_end: null,
  default_payment_method: 'pm_sample',
  latest_invoice: 'in_sample',
  items: listOf({
    id: 'si_sample',
    object: 'subscription_item',
    subscription: 'sub_sample',
    price,
    quantity: 1,
    current_period_start: START,
    current_period_end: END,
  }),
}

const invoice = {
  id: 'in_sample',
  object: 'invoice',
  ...billed,
  description,
  number: 'SAMPLE-0001',
  customer_email: 'customer@example.com',
  billing_reason: 'subscription_cycle',
  collection_method: 'charge_automatically',
  status: 'open',
  subtotal: 2400,
  total: 2400,
  amount_due: 2400,
  amount_paid: 0,
  amount_remaining: 2400,
  attempt_count: 0,
  next_payment_attempt: null,
  hosted_invoice_url: 'https://example.com/invoices/in_sample',
  parent: {
    type: 'subscription_details',
    subscription_details: { subscription: 'sub_sample', metadata: {} },
  },
  lines: listOf({
    id: 'il_sample',
    object: 'line_item',
    description,
    amount: 2400,
    currency: 'eur',
    quantity: 1,
    period: { start: START, end: END },
    pricing: { type: 'price_details', price_details: { price: price.id, product: price.product } },
  }),
}
const paid = {
  ...invoice,
  status: 'paid',
  amount_paid: 2400,
  amount_remaining: 0,
  attempt_count: 1,
}

const session = {
  id: 'cs_sample',
  object: 'checkout.session',
  ...billed,
  mode: 'subscription',
  status: 'complete',
  payment_status: 'paid',
  amount_subtotal: 2400,
  amount_total: 2400,
  client_reference_id: 'user-1',
  customer_details: { email: 'customer@example.com', name: 'Example customer' },
  subscription: 'sub_sample',
  invoice: 'in_sample',
  payment_intent: null,
  expires_at: START + 86_400,
  success_url: 'https://example.com/thanks',
}
const oneOff = {
  ...session,
  mode: 'payment',
  subscription: null,
  invoice: null,
  payment_intent: 'pi_sample',
}

const payment = { ...billed, amount: 2400, description: 'Two blue mugs' }
const intent = {
  id: 'pi_sample',
  object: 'payment_intent',
  ...payment,
  status: 'succeeded',
  amount_received: 2400,
  payment_method: 'pm_sample',
  latest_charge: 'ch_sample',
  last_payment_error: null,
}
const charge = {
  id: 'ch_sample',
  object: 'charge',
  ...payment,
  status: 'succeeded',
  paid: true,
  captured: true,
  amount_captured: 2400,
  refunded: false,
  amount_refunded: 0,
  payment_intent: 'pi_sample',
  payment_method: 'pm_sample',
  payment_method_details: { type: 'card', card: { brand: 'visa', last4: '4242' } },
}

/** Invented objects, shaped as since API version 2025-03-31, which moved periods to the items. */
export const samples: Readonly<Record<string, unknown>> = {
  'invoice.paid': paid,
  'invoice.payment_succeeded': paid,
  'invoice.payment_failed': {
    ...invoice,
    attempt_count: 1,
    next_payment_attempt: START + 3 * 86_400,
  },
  'invoice.payment_action_required': { ...invoice, attempt_count: 1 },
  'invoice.created': { ...invoice, status: 'draft', number: null, hosted_invoice_url: null },
  'invoice.finalized': invoice,
  'customer.subscription.created': subscription,
  'customer.subscription.updated': { ...subscription, cancel_at_period_end: true, cancel_at: END },
  'customer.subscription.deleted': {
    ...subscription,
    status: 'canceled',
    canceled_at: END,
    ended_at: END,
  },
  'customer.subscription.trial_will_end': {
    ...subscription,
    status: 'trialing',
    trial_start: START,
    trial_end: END,
  },
  'checkout.session.completed': session,
  'checkout.session.async_payment_succeeded': oneOff,
  'checkout.session.async_payment_failed': { ...oneOff, payment_status: 'unpaid' },
  'checkout.session.expired': {
    ...oneOff,
    status: 'expired',
    payment_status: 'unpaid',
    payment_intent: null,
  },
  'payment_intent.succeeded': intent,
  'payment_intent.payment_failed': {
    ...intent,
    status: 'requires_payment_method',
    amount_received: 0,
    payment_method: null,
    last_payment_error: {
      type: 'card_error',
      code: 'card_declined',
      decline_code: 'insufficient_funds',
      message: 'The card was declined.',
    },
  },
  'charge.succeeded': charge,
  'charge.refunded': { ...charge, refunded: true, amount_refunded: 2400 },
}
