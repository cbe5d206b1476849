import { generateKeyPairSync, sign as signBytes } from 'node:crypto'
import { describe, expect, it, vi } from 'vitest'
import { reply, sign, verify } from '../../src'
import * as senders from '../../src/senders'
import { createDelivery } from '../../src/testing'
import { failure, hmac, OK, setUp } from '../support'

const { discord, github, linear, paddle, shopify, slack, standardWebhooks, stripe } = senders

const secret = `whsec_${btoa('twenty-four bytes of key')}`
const pair = generateKeyPairSync('ed25519')
const jwk = pair.privateKey.export({ format: 'jwk' })
const [seed, publicKey] = [jwk.d, jwk.x].map((text) => Buffer.from(text, 'base64url'))
const ed25519 = (text, encoding) =>
  signBytes(null, Buffer.from(text), pair.privateKey).toString(encoding)
const DISCORD = { secret: publicKey.toString('hex'), privateKey: seed.toString('hex') }
const V1A = {
  secret: `whpk_${publicKey.toString('base64')}`,
  privateKey: `whsk_${Buffer.concat([seed, publicKey]).toString('base64')}`,
}
const REFUSED = failure(401, 'BAD_SIGNATURE')

const receiving = (sender, options?) => setUp({ sender, secret, ...options })
const seconds = () => Math.floor(Date.now() / 1000)
async function signed(sender, body, headers = {}, options = {}) {
  const rawBody = typeof body === 'string' ? body : JSON.stringify(body)
  return {
    rawBody,
    headers: { ...(await sign({ sender, secret, rawBody, ...options })), ...headers },
  }
}

describe.each([
  ['tether', 'session:created', {}, 300],
  ['mushi', 'report.created', {}, 300],
  ['stripe', 'invoice.paid', {}, 300],
  ['standardWebhooks', 'user.created', {}, 300],
  ['standardWebhooks', 'user.created', V1A, 300],
  ['github', 'issues.opened', {}, 0],
  ['slack', 'app_mention', {}, 300],
  ['shopify', 'orders/create', {}, 0],
  ['linear', 'Issue.create', {}, 60],
  ['paddle', 'transaction.paid', {}, 5],
  ['discord', 'command', DISCORD, 300],
])('%s (%#)', (name, event, keys, window) => {
  const common = { sender: Reflect.get(senders, name), secret, ...keys, now: () => 1.8e12 }
  const make = () => createDelivery({ ...common, event, data: { title: 'Größe 💥' } })

  it('runs a delivery once, and refuses a changed or unsigned one', async () => {
    const { receiver, handler } = setUp(common)
    const { headers, rawBody } = await make()
    expect(await receiver({ headers, rawBody: rawBody.replace('Gr', 'Kr') })).toEqual(REFUSED)
    expect(await receiver({ headers: {}, rawBody })).toEqual(REFUSED)
    expect([await receiver({ headers, rawBody }), await receiver({ headers, rawBody })]).toEqual([
      OK,
      OK,
    ])
    expect(handler.mock.calls).toMatchObject([[{ event, data: { title: 'Größe 💥' } }, {}]])
  })

  it('reads headers that a proxy has repeated', async () => {
    const { headers, rawBody } = await make()
    const doubled = Object.entries(headers).map(([key, value]) => [
      key.toUpperCase(),
      `${value}, ${value}`,
    ])
    const { receiver, handler } = setUp(common)
    expect(await receiver({ headers: Object.fromEntries(doubled), rawBody })).toEqual(OK)
    expect(handler.mock.calls[0][0].event).toBe(event)
  })

  it(`has a replay window of ${window || 'unlimited'} s, both ways`, async () => {
    const delivery = await make()
    for (const skew of [window, -window, window + 1, -window - 1]) {
      const options = { ...common, now: () => 1.8e12 + skew * 1000 }
      const valid = !window || Math.abs(skew) === window
      expect((await verify({ ...options, ...delivery })).valid).toBe(valid)
      expect(await setUp(options).receiver(delivery)).toEqual(valid ? OK : REFUSED)
    }
  })
})

describe('signatures made without sign', () => {
  const t = seconds()
  const rawBody = JSON.stringify({ webhookTimestamp: t * 1000 })
  const hex = (prefix) => hmac(secret, prefix, rawBody)
  const wrong = '0'.repeat(64)
  const v1 = `v1,${hmac('twenty-four bytes of key', `m.${t}.`, rawBody, 'base64')}`
  const v1a = `v1a,${ed25519(`m.${t}.${rawBody}`, 'base64')}`
  const standard = (signature, family = 'webhook') => ({
    [`${family}-id`]: 'm',
    [`${family}-timestamp`]: t,
    [`${family}-signature`]: signature,
  })
  const asHmacKey = (key) => standard(`v1,${hmac(key, `m.${t}.`, rawBody, 'base64')}`)

  it.each([
    [true, stripe, { 'stripe-signature': `v1=${wrong},secret=x,v1=${hex(`${t}.`)},v0=y,t=${t}` }],
    [false, stripe, { 'stripe-signature': `t=${t},v0=${hex(`${t}.`)}` }],
    [false, stripe, { 'stripe-signature': `t=${t},v1=${hex(`${t}.`)}${wrong}` }],
    [true, paddle, { 'paddle-signature': `h2=x;h1=${hex(`${t}:`)};h1=${wrong};ts=${t}` }],
    [false, paddle, { 'paddle-signature': `ts=${t};h2=${hex(`${t}:`)}` }],
    [true, slack, { 'x-slack-signature': `v0=${hex(`v0:${t}:`)}`, 'x-slack-request-timestamp': t }],
    [true, linear, { 'linear-signature': hex(''), 'linear-timestamp': 1 }],
    [true, shopify, { 'shopify-hmac-sha256': hmac(secret, '', rawBody, 'base64') }],
    [
      true,
      discord,
      { 'x-signature-ed25519': ed25519(t + rawBody, 'hex'), 'x-signature-timestamp': t },
      DISCORD,
    ],
    [
      false,
      discord,
      { 'x-signature-ed25519': hmac(publicKey, `${t}`, rawBody), 'x-signature-timestamp': t },
      DISCORD,
    ],
    [true, standardWebhooks, standard(`v2,x ${v1a} ${v1}`)],
    [true, standardWebhooks, standard(v1, 'svix')],
    [true, standardWebhooks, standard(`${v1} ${v1a}`), V1A],
    [true, standardWebhooks, standard(v1a), { secret: [secret, V1A.secret] }],
    [false, standardWebhooks, standard(v1a)],
    [false, standardWebhooks, standard(v1a.replace('v1a', 'v1')), V1A],
    [false, standardWebhooks, { ...standard(v1), 'webhook-id': undefined }],
    [false, standardWebhooks, asHmacKey(publicKey), V1A],
    [false, standardWebhooks, asHmacKey(V1A.secret), V1A],
  ])('case %# gives %s', async (valid, sender, headers, keys) => {
    const options = { sender, secret, headers, rawBody, now: () => t * 1000, ...keys }
    expect((await verify(options)).valid).toBe(valid)
  })
})

describe('keys', () => {
  it.each([
    [standardWebhooks, 'whsec_'],
    [standardWebhooks, 'whsec_not base64!'],
    [standardWebhooks, 'whpk_AAAA'],
    [standardWebhooks, V1A.privateKey],
    [discord, 'abc'],
    [discord, '0'.repeat(64)],
  ])('refuses an unusable one at creation (%#)', (sender, given) => {
    expect(() => receiving(sender, { secret: given })).toThrow(/secret is malformed/)
  })

  it('signs with a private key in any usual form, and with nothing else', async () => {
    const options = { sender: discord, rawBody: 'x', now: () => 5000 }
    for (const privateKey of [
      seed,
      V1A.privateKey,
      pair.privateKey.export({ format: 'pem', type: 'pkcs8' }),
    ]) {
      expect((await sign({ ...options, privateKey }))['x-signature-ed25519']).toBe(
        ed25519('5x', 'hex'),
      )
    }
    await expect(sign({ ...options, secret: DISCORD.secret })).rejects.toThrow('Pass privateKey')
    await expect(sign({ ...options, privateKey: V1A.secret })).rejects.toThrow('Ed25519 key')
    await expect(sign({ ...options, sender: stripe, privateKey: seed })).rejects.toThrow(
      'not privateKey',
    )
  })
})

describe('names', () => {
  it.each([
    [github, 'issues.opened', 'issues'],
    [linear, 'Issue.create', 'Issue'],
    [slack, '/roll', 'command'],
  ])(
    'fall back from the full one to the broader one, then to * (%#)',
    async (sender, event, broader) => {
      const names = [event, broader, '*']
      for (const [index, expected] of names.entries()) {
        const ran = []
        const on = names.slice(index).map((name) => [name, (e) => ran.push([name, e.event])])
        const { receiver } = receiving(sender, { on: Object.fromEntries(on) })
        await receiver(await createDelivery({ sender, secret, event }))
        expect(ran).toEqual([[expected, event]])
      }
    },
  )

  it("apply the broader name's schema", async () => {
    const schemas = { issues: { '~standard': { validate: () => ({ issues: [{}] }) } } }
    const { receiver } = receiving(github, { schemas, on: { 'issues.opened': () => {} } })
    const delivery = await createDelivery({ sender: github, secret, event: 'issues.opened' })
    expect(await receiver(delivery)).toEqual(failure(500, 'INVALID_PAYLOAD'))
  })

  const thin = { object: 'v2.core.event', type: 'v1.x', id: 'e', data: {} }
  it.each([
    [stripe, thin, {}, { event: 'v1.x', data: thin }],
    [standardWebhooks, { event_type: 'ping', data: 1 }, {}, { event: 'ping', data: 1 }],
    [
      github,
      `payload=${encodeURIComponent('{"zen":"a+b ü"}')}`,
      { 'x-github-event': 'ping' },
      { data: { zen: 'a+b ü' } },
    ],
    [slack, 'payload=%7B%22type%22%3A%22block_actions%22%7D', {}, { event: 'block_actions' }],
    [slack, 'command=%2Froll&text=2+d6', {}, { event: '/roll', data: { text: '2 d6' } }],
    [
      shopify,
      {},
      { 'shopify-topic': 'Product', 'shopify-action': 'update', 'x-shopify-event-id': 'shared' },
      { event: 'Product', action: 'update', deliveryId: undefined },
    ],
  ])('are found in each form of body (%#)', async (sender, body, headers, expected) => {
    const { receiver, handler } = receiving(sender)
    await receiver(await signed(sender, body, headers))
    expect(handler.mock.calls[0][0]).toMatchObject(expected)
  })

  it('take no action from an unsigned header', async () => {
    const forged = await signed(github, {}, { 'x-github-event': 'issues.opened' })
    expect(await receiving(github).receiver(forged)).toEqual(failure(400, 'INVALID_ENVELOPE'))
  })
})

describe('ids', () => {
  it.each([
    [undefined, 4],
    ['body', 1],
  ])('with dedupe %s, replays under new or no ids run %i times', async (dedupe, runs) => {
    const { receiver, handler } = receiving(github, { dedupe })
    for (const deliveryId of ['a', 'b', undefined, undefined]) {
      await receiver(await signed(github, {}, { 'x-github-event': 'push' }, { deliveryId }))
    }
    expect(handler).toHaveBeenCalledTimes(runs)
  })

  it('come from the signed family of headers', async () => {
    const { receiver, handler } = receiving(standardWebhooks)
    const { headers, rawBody } = await signed(standardWebhooks, { type: 'a' })
    const svix = Object.entries(headers).map(([name, value]) => [
      name.replace('webhook', 'svix'),
      value,
    ])
    for (const id of ['a', 'b'])
      await receiver({ rawBody, headers: { ...Object.fromEntries(svix), 'webhook-id': id } })
    expect(handler).toHaveBeenCalledOnce()
  })

  it("leave out Linear's subscription, whose body needs a time", async () => {
    const { receiver, handler } = receiving(linear)
    const body = { type: 'Issue', webhookId: 'w' }
    expect(await receiver(await signed(linear, body, { 'linear-timestamp': Date.now() }))).toEqual(
      REFUSED,
    )
    for (const n of [1, 2])
      await receiver(await signed(linear, { ...body, n, webhookTimestamp: Date.now() }))
    expect(handler).toHaveBeenCalledTimes(2)
  })
})

describe('handshakes and replies', () => {
  it.each([
    [slack, { type: 'url_verification', challenge: 'c' }, 200, { challenge: 'c' }],
    [discord, { type: 1 }, 200, { type: 1 }],
    [discord, { type: 0 }, 204, undefined],
  ])('answers one only if it is signed (%#)', async (sender, body, status, answer) => {
    const keys = sender === discord ? DISCORD : {}
    const { receiver, handler } = receiving(sender, keys)
    const request = await signed(sender, body, {}, keys)
    expect(await receiver(request)).toEqual({ status, body: answer, headers: {} })
    expect(await receiver({ ...request, headers: {} })).toEqual(REFUSED)
    expect(await receiver({ ...request, rawBody: ` ${request.rawBody}` })).toEqual(REFUSED)
    expect(handler).not.toHaveBeenCalled()
  })

  it("answers Slack's small ssl_check with no signature, and runs nothing", async () => {
    const { receiver, handler } = receiving(slack)
    expect((await receiver({ headers: {}, rawBody: 'ssl_check=1&command=%2Fx' })).status).toBe(200)
    expect(await receiver({ headers: {}, rawBody: `ssl_check=1&${'x'.repeat(1024)}` })).toEqual(
      REFUSED,
    )
    expect(await receiver({ headers: {}, rawBody: '{' })).toEqual(REFUSED)
    expect(receiver.precheck({ 'content-length': 1025 })).toEqual(REFUSED)
    expect(receiving(stripe).receiver.precheck({ 'content-length': 11 })).toEqual(REFUSED)
    expect(handler).not.toHaveBeenCalled()
  })

  it("does not take Discord's event webhook for a ping", async () => {
    const { receiver, handler } = receiving(discord, DISCORD)
    const request = await signed(
      discord,
      { type: 1, event: { type: 'ENTITLEMENT_CREATE' } },
      {},
      DISCORD,
    )
    expect((await receiver(request)).status).toBe(204)
    expect(handler.mock.calls[0][0].event).toBe('ENTITLEMENT_CREATE')
  })

  it.each([
    [slack, '/roll', {}],
    ...['command', 'component', 'autocomplete', 'modal'].map((name) => [discord, name, DISCORD]),
  ])('sends a reply (%#)', async (sender, event, keys) => {
    const { receiver } = receiving(sender, {
      ...keys,
      on: { [event]: () => reply({ text: '17' }) },
    })
    const answer = await receiver(await createDelivery({ sender, secret, ...keys, event }))
    expect(answer.body).toEqual({ text: '17' })
  })

  it('shows nothing to a Slack user when there is no reply', async () => {
    const { receiver } = receiving(slack, { on: { command: vi.fn() } })
    const answer = await receiver(await createDelivery({ sender: slack, secret, event: '/roll' }))
    expect(answer).toEqual({ status: 200, body: undefined, headers: {} })
  })
})
