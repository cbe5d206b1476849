import type { TetherEvents } from '@plugwire/core/senders'
import { nearest, unknown } from '../errors'
import { nameOf, parseJson, readText } from '../input'
import { warn } from '../output'
import { MUSHI_SAMPLES } from './mushi-samples'
import type { SenderName } from './names'

const TITLE = 'The checkout button does nothing'
const invoice = {
  id: 'in_sample',
  object: 'invoice',
  customer: 'cus_sample',
  currency: 'eur',
  amount_due: 2400,
  description: 'Two blue mugs',
}
const repository = {
  id: 1001,
  name: 'shop',
  full_name: 'example/shop',
  owner: { login: 'example' },
}
const onGitHub = { repository, sender: { id: 2002, login: 'example-user', type: 'User' } }
const order = {
  id: 5001,
  name: '#1001',
  email: 'customer@example.com',
  currency: 'EUR',
  total_price: '24.00',
  line_items: [{ id: 7001, title: 'Blue mug', quantity: 2, price: '12.00' }],
}
const issue = { id: 'issue-17', identifier: 'SHOP-17', title: TITLE, priority: 2 }
const subscription = { id: 'sub_sample', customer_id: 'ctm_sample', currency_code: 'EUR' }

/** Invented payloads, by sender and event. The first of each is the default of `check`. */
export const SAMPLES: Record<SenderName, Record<string, unknown>> = {
  mushi: { ...MUSHI_SAMPLES },
  tether: {
    'session:created': {
      moduleSessionId: 'session-1',
      lobbyId: 'lobby-1',
      participants: [1, 2].map((seat) => ({ id: `player-${seat}`, name: `Player ${seat}` })),
    },
  } satisfies TetherEvents,
  stripe: {
    'invoice.paid': { ...invoice, amount_paid: 2400, status: 'paid' },
    'invoice.payment_failed': { ...invoice, amount_paid: 0, status: 'open', attempt_count: 1 },
    'payment_intent.succeeded': {
      id: 'pi_sample',
      object: 'payment_intent',
      amount: 2400,
      currency: 'eur',
      status: 'succeeded',
    },
    'checkout.session.completed': {
      id: 'cs_sample',
      object: 'checkout.session',
      amount_total: 2400,
      currency: 'eur',
      payment_status: 'paid',
    },
  },
  standardWebhooks: {
    'user.created': { id: 'user-1', name: 'Example user', email: 'user@example.com' },
    'user.deleted': { id: 'user-1' },
    'invoice.paid': { id: 'invoice-1', amount: 2400, currency: 'eur' },
  },
  github: {
    'issues.opened': {
      issue: { id: 3003, number: 17, title: TITLE, state: 'open', labels: [] },
      ...onGitHub,
    },
    'pull_request.closed': {
      number: 42,
      pull_request: {
        id: 4004,
        number: 42,
        title: 'Mend the checkout',
        state: 'closed',
        merged: true,
      },
      ...onGitHub,
    },
    push: {
      ref: 'refs/heads/main',
      after: '9f2c1ab'.padEnd(40, '0'),
      commits: [{ message: 'Mend the checkout' }],
      ...onGitHub,
    },
    ping: { hook_id: 6006, ...onGitHub },
  },
  slack: {
    app_mention: {
      user: 'U0001',
      channel: 'C0001',
      text: '<@U0002> status',
      ts: '1767225600.000100',
    },
    message: {
      user: 'U0001',
      channel: 'C0001',
      channel_type: 'channel',
      text: TITLE,
      ts: '1767225600.000200',
    },
    '/status': {
      text: 'checkout',
      user_id: 'U0001',
      channel_id: 'C0001',
      team_id: 'T0001',
      response_url: 'https://example.com/respond',
    },
    block_actions: {
      user: { id: 'U0001' },
      actions: [{ type: 'button', action_id: 'approve', value: '17' }],
    },
  },
  shopify: {
    'orders/create': { ...order, financial_status: 'pending' },
    'orders/paid': { ...order, financial_status: 'paid' },
    'app/uninstalled': { id: 8001, name: 'Example', myshopify_domain: 'example.myshopify.com' },
  },
  linear: {
    'Issue.create': { ...issue, state: { name: 'Todo', type: 'unstarted' } },
    'Issue.update': { ...issue, state: { name: 'Done', type: 'completed' } },
    'Comment.create': { id: 'comment-1', issueId: issue.id, body: 'Seen on phones too.' },
  },
  paddle: {
    'transaction.completed': {
      id: 'txn_sample',
      status: 'completed',
      currency_code: 'EUR',
      custom_data: { note: 'Two blue mugs' },
      details: { totals: { total: '2400' } },
    },
    'subscription.created': { ...subscription, status: 'active' },
    'subscription.canceled': { ...subscription, status: 'canceled' },
  },
  discord: {
    command: {
      id: '9001',
      type: 1,
      name: 'roll',
      options: [
        { name: 'sides', type: 4, value: 20 },
        { name: 'reason', type: 3, value: 'To open the door' },
      ],
    },
    component: { custom_id: 'roll-again', component_type: 2 },
    modal: { custom_id: 'feedback', components: [] },
  },
}

/** The JSON to send for an event: the file's, else the sample. */
export async function dataFor(
  sender: SenderName,
  event: string,
  file: string | undefined,
): Promise<string> {
  const names = Object.keys(SAMPLES[sender])
  if (file === undefined) {
    if (names.includes(event)) return JSON.stringify(SAMPLES[sender][event])
    throw unknown(`${sender} sample`, event, names, 'For another event, pass --data.')
  }
  if (sender === 'mushi' && event.startsWith('reward.'))
    warn('Mushi sends reward events with another body and signature. This one gets the usual ones.')
  const near = nearest(event, names)
  if (near && near !== event) warn(`Sending ${event}, which has no sample. Did you mean ${near}?`)
  const text = await readText(file)
  parseJson(text, nameOf(file))
  return text
}
