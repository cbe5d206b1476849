// Each request is built here from the vendor's wire format, with none of Plugwire's signing.
import type { Sender } from '@plugwire/core'
import { describe, expect, it } from 'vitest'
import * as senders from '../src/index'
import { endpoint, type Headers, KEY, mac, NOW, SECRET, standard, WHSEC } from './plain-support'

interface Wire {
  sender: Sender
  secret?: string
  body: object
  sign(body: string): Headers
  /** Headers that the signature does not cover. */
  unsigned?: Headers
  id?: string
  /** Set if the handler's `data` is the whole body. */
  isWhole?: boolean
  event?: string
}

const data = { id: 'shared', note: 'Größe 💥' }
const typed = { type: 'a.b', id: 'evt_1', data }
const hub = (body: string): Headers => ({ 'X-Hub-Signature': `sha256=${mac(body)}` })
const svix = (body: string): Headers => standard(body, KEY, 'svix')

const WIRES: Wire[] = [
  {
    sender: senders.vercel,
    body: { type: 'a.b', id: 'evt_1', payload: data },
    sign: (body) => ({ 'x-vercel-signature': mac(body, 'hex', SECRET, 'sha1') }),
    id: 'evt_1',
  },
  {
    sender: senders.paystack,
    body: { event: 'a.b', data },
    sign: (body) => ({ 'x-paystack-signature': mac(body, 'hex', SECRET, 'sha512') }),
  },
  {
    sender: senders.lemonSqueezy,
    body: { meta: { event_name: 'a.b', webhook_id: 'shared' }, data },
    sign: (body) => ({ 'X-Signature': mac(body) }),
    unsigned: { 'X-Event-Name': 'forged' },
  },
  {
    sender: senders.sentry,
    body: { action: 'b', data },
    sign: (body) => ({ 'Sentry-Hook-Signature': mac(body) }),
    unsigned: { 'Sentry-Hook-Resource': 'a', 'Request-ID': 'r1', 'Sentry-Hook-Timestamp': '1' },
  },
  {
    sender: senders.woocommerce,
    body: data,
    sign: (body) => ({ 'X-WC-Webhook-Signature': mac(body, 'base64') }),
    unsigned: { 'X-WC-Webhook-Topic': 'a.b', 'X-WC-Webhook-Delivery-ID': 'shared' },
  },
  {
    sender: senders.workos,
    body: { event: 'a.b', id: 'evt_1', data },
    sign: (body) => ({ 'WorkOS-Signature': `t=${NOW}, v1=${mac(`${NOW}.${body}`)}` }),
    id: 'evt_1',
  },
  {
    sender: senders.sanity,
    body: data,
    sign: (body) => ({
      'sanity-webhook-signature': `t=${NOW},v1=${mac(`${NOW}.${body}`, 'base64url')}`,
    }),
    unsigned: { 'sanity-operation': 'update', 'idempotency-key': '"key-1"' },
    event: 'update',
    id: 'key-1',
  },
  {
    sender: senders.grafana,
    body: { status: 'firing', groupKey: 'shared', alerts: [data] },
    sign: (body) => ({ 'X-Grafana-Alerting-Signature': mac(body) }),
    event: 'firing',
    isWhole: true,
  },
  {
    sender: senders.doppler,
    body: { type: 'a.b', config: data },
    sign: (body) => ({ 'X-Doppler-Signature': `sha256=${mac(body)}` }),
    isWhole: true,
  },
  {
    sender: senders.jira,
    body: { webhookEvent: 'a.b', issue: data },
    sign: hub,
    unsigned: { 'X-Atlassian-Webhook-Identifier': '77' },
    id: '77',
    isWhole: true,
  },
  {
    sender: senders.bitbucket,
    body: data,
    sign: hub,
    unsigned: { 'X-Event-Key': 'a.b', 'X-Request-UUID': 'r1', 'X-Hook-UUID': 'shared' },
    id: 'r1',
  },
  {
    sender: senders.pagerduty,
    body: { event: { id: 'evt_1', event_type: 'a.b', data } },
    sign: (body) => ({ 'X-PagerDuty-Signature': `v1=${mac(body, 'hex', 'old')},v1=${mac(body)}` }),
    unsigned: { 'X-Webhook-Id': 'forged' },
    id: 'evt_1',
  },
  {
    sender: senders.notion,
    body: { ...typed, entity: { id: 'page' } },
    sign: (body) => ({ 'X-Notion-Signature': `sha256=${mac(body)}` }),
    id: 'evt_1',
    isWhole: true,
  },
  {
    sender: senders.typeform,
    body: { event_type: 'a.b', event_id: 'evt_1', form_response: data },
    sign: (body) => ({ 'Typeform-Signature': `sha256=${mac(body, 'base64')}` }),
    id: 'evt_1',
  },
  {
    sender: senders.calCom,
    body: { triggerEvent: 'a.b', payload: data },
    sign: (body) => ({ 'X-Cal-Signature-256': mac(body) }),
  },
  { sender: senders.clerk, secret: WHSEC, body: typed, sign: svix, id: 'msg_1' },
  { sender: senders.resend, secret: WHSEC, body: typed, sign: svix, id: 'msg_1' },
  { sender: senders.polar, secret: WHSEC, body: typed, sign: standard, id: 'msg_1' },
  { sender: senders.openai, secret: WHSEC, body: typed, sign: standard, id: 'msg_1' },
  { sender: senders.dodoPayments, secret: WHSEC, body: typed, sign: standard, id: 'msg_1' },
  {
    sender: senders.replicate,
    secret: WHSEC,
    body: { ...data, status: 'succeeded' },
    sign: standard,
    event: 'succeeded',
    id: 'msg_1',
    isWhole: true,
  },
  {
    sender: senders.supabaseAuth,
    secret: `v1,${WHSEC}`,
    body: { metadata: { name: 'send-sms', uuid: 'u1' }, user: data },
    sign: standard,
    event: 'send-sms',
    id: 'u1',
    isWhole: true,
  },
]

describe.each(WIRES.map((wire) => [wire.sender.name, wire] as const))('%s', (_name, wire) => {
  const { sender, secret = SECRET, sign } = wire
  // With spaces, so that a body that was parsed and written again would not match.
  const body = JSON.stringify(wire.body, null, 1)
  const headers = { ...sign(body), ...wire.unsigned }

  it('gives the handler the name, the id and the data', async () => {
    const { post, seen } = endpoint(sender, { secret })
    expect((await post(body, headers)).status).toBe(200)
    expect(seen).toEqual([
      {
        event: wire.event ?? 'a.b',
        deliveryId: wire.id,
        data: wire.isWhole ? wire.body : data,
        body: wire.body,
      },
    ])
  })

  it('drops a repeat only if it has an id', async () => {
    const { post, seen } = endpoint(sender, { secret })
    await post(body, headers)
    await post(body, headers)
    expect(seen).toHaveLength(wire.id ? 1 : 2)
  })

  it('refuses a changed body, and one with no signature', async () => {
    const { post, seen } = endpoint(sender, { secret })
    const answers = [
      await post(body.replace('Größe', 'Grosse'), headers),
      await post(body, wire.unsigned),
    ]
    expect([answers.map(({ status }) => status), seen]).toEqual([[401, 401], []])
  })

  it('names an event of an unknown shape message', async () => {
    const { post, seen } = endpoint(sender, { secret })
    await post('{"odd":1}', sign('{"odd":1}'))
    expect(seen).toMatchObject([{ event: 'message', data: { odd: 1 } }])
  })
})
