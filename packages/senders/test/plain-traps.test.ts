import { type Sender, sign } from '@plugwire/core'
import { describe, expect, it, vi } from 'vitest'
import {
  calCom,
  doppler,
  grafana,
  jira,
  notion,
  sanity,
  sentry,
  woocommerce,
  workos,
} from '../src/index'
import { endpoint, type Headers, mac, NOW, SECONDS, SECRET } from './plain-support'

const INVALID = expect.objectContaining({ code: 'INVALID_ARGUMENT' })

const signSanity = (body: string, at = NOW): Headers => ({
  'sanity-webhook-signature': `t=${at},v1=${mac(`${at}.${body}`, 'base64url')}`,
})

describe.each<[string, Sender, (body: string) => Headers]>([
  ['calCom', calCom, (body) => ({ 'x-cal-signature-256': mac(body) })],
  ['doppler', doppler, (body) => ({ 'x-doppler-signature': `sha256=${mac(body)}` })],
  ['grafana', grafana, (body) => ({ 'x-grafana-alerting-signature': mac(body) })],
  ['jira', jira, (body) => ({ 'x-hub-signature': `sha256=${mac(body)}` })],
  ['sanity', sanity, signSanity],
])('a custom body from %s', (_name, sender, signed) => {
  it.each([
    ['{"type":"deploy","status":"red","payload":1}', { type: 'deploy', status: 'red', payload: 1 }],
    ['{"value":[1]}', { value: [1] }],
    ['[{"a":1}]', [{ a: 1 }]],
    ['"text"', 'text'],
    ['0', 0],
    ['null', null],
    ['Disk "a" is full', 'Disk "a" is full'],
    ['', ''],
  ])('reaches a handler as message: %s', async (body, data) => {
    const { post, seen } = endpoint(sender)
    expect((await post(body, signed(body))).status).toBe(200)
    expect(seen.map((one) => [one.event, one.data])).toEqual([['message', data]])
  })
})

describe('woocommerce', () => {
  const signed = (body: string, key = SECRET): Headers => ({
    'x-wc-webhook-signature': mac(body, 'base64', key),
    'x-wc-webhook-topic': 'order.created',
    'x-wc-webhook-delivery-id': 'the-same-second',
  })

  it('answers the unsigned ping with 200, and runs no handler', async () => {
    const { post, seen } = endpoint(woocommerce)
    const answer = await post('webhook_id=12', {
      'content-type': 'application/x-www-form-urlencoded',
    })
    expect([answer.status, seen]).toEqual([200, []])
  })

  it.each(['webhook_id=', 'webhook_id=1&id=2', '{"webhook_id":1}', '{"value":"webhook_id=1"}', ''])(
    'refuses the unsigned body %j',
    async (body) => {
      expect((await endpoint(woocommerce).post(body)).status).toBe(401)
    },
  )

  it('runs two events that share a delivery id', async () => {
    const { post, seen } = endpoint(woocommerce)
    for (const body of ['{"id":1}', '{"id":2}']) await post(body, signed(body))
    expect(seen.map(({ data }) => data)).toEqual([{ id: 1 }, { id: 2 }])
  })

  it.each([
    ['a&amp;b&lt;c&gt;d&quot;e&#039;f', 'a&b<c>d"e\'f'],
    ['&#38;&#x26;&#X027;&#0060;&#62;&#34;&#x22;', '&&\'<>""'],
    ['&amp;lt;', '&lt;'],
    ['a&b<&copy;&#65;&#x3c;&AMP;', 'a&b<&copy;&#65;&#x3c;&AMP;'],
  ])('takes the secret %s for the key %s', async (secret, key) => {
    expect((await endpoint(woocommerce, { secret }).post('{}', signed('{}', key))).status).toBe(200)
  })
})

describe('sentry', () => {
  const signed = (body: string, resource: string): Headers => ({
    'sentry-hook-signature': mac(body),
    'sentry-hook-resource': resource,
  })

  it("gives an event to its resource's handler if it has none of its own", async () => {
    const [created, issue] = [vi.fn(), vi.fn()]
    const { post } = endpoint(sentry, { on: { 'issue.created': created, issue } })
    for (const body of ['{"action":"created"}', '{"action":"resolved"}'])
      await post(body, signed(body, 'issue'))
    const names = [created, issue].map(({ mock }) => mock.calls.map(([{ event }]) => event))
    expect(names).toEqual([['issue.created'], ['issue.resolved']])
  })

  it('does not let the unsigned header supply an action', async () => {
    const { post, seen } = endpoint(sentry)
    await post('{}', signed('{}', 'installation.deleted'))
    expect(seen).toMatchObject([{ event: 'message' }])
  })
})

describe('workos', () => {
  it.each([
    [-180_000, 200],
    [-180_001, 401],
    [180_001, 401],
  ])('answers a request signed %i ms from now with %i', async (skew, status) => {
    const at = NOW + skew
    const answer = await endpoint(workos).post('{}', {
      'workos-signature': `t=${at},v1=${mac(`${at}.{}`)}`,
    })
    expect(answer.status).toBe(status)
  })
})

describe('sanity', () => {
  it('reads and writes both of the characters in which base64url differs', async () => {
    const bodies = Array.from({ length: 20 }, (_, n) => `{"n":${n}}`)
    const texts = bodies.map((body) => signSanity(body)['sanity-webhook-signature']).join()
    expect([texts.includes('-'), texts.includes('_')]).toEqual([true, true])
    const { post, seen } = endpoint(sanity)
    for (const rawBody of bodies) {
      await post(rawBody, signSanity(rawBody))
      expect(await sign({ sender: sanity, secret: SECRET, rawBody, now: () => NOW })).toEqual(
        signSanity(rawBody),
      )
    }
    expect(seen).toHaveLength(20)
  })

  it('refuses a signature whose last character has spare bits set', async () => {
    const { post } = endpoint(sanity)
    const genuine = signSanity('{}')['sanity-webhook-signature']
    const spare = genuine.replace(/.$/, (last) => String.fromCharCode(last.charCodeAt(0) + 1))
    expect((await post('{}', { 'sanity-webhook-signature': spare })).status).toBe(401)
    expect((await post('{}', { 'sanity-webhook-signature': genuine })).status).toBe(200)
  })

  it('takes a quoted and a bare key for one id', async () => {
    const { post, seen } = endpoint(sanity)
    for (const key of ['"k1"', 'k1', 'k2'])
      await post('{}', { ...signSanity('{}'), 'idempotency-key': key })
    expect(seen.map(({ deliveryId }) => deliveryId)).toEqual(['k1', 'k2'])
  })
})

describe('calCom', () => {
  it('refuses a webhook that has no secret as unsigned', async () => {
    const { post, logged } = endpoint(calCom)
    expect((await post('{}', { 'x-cal-signature-256': 'no-secret-provided' })).status).toBe(401)
    expect(logged.join()).toContain('missing_signature')
  })

  it('gives the whole body of an event that has no payload', async () => {
    const { post, seen } = endpoint(calCom)
    const body = '{"triggerEvent":"MEETING_ENDED","uid":"b1"}'
    await post(body, { 'x-cal-signature-256': mac(body) })
    expect(seen).toMatchObject([{ event: 'MEETING_ENDED', data: { uid: 'b1' } }])
  })
})

describe('grafana.with', () => {
  const body = '{"status":"resolved"}'
  const timed = grafana.with({ signatureHeader: 'X-Sig' }).with({ timestampHeader: 'X-Time' })
  const at = (time: number): Headers => ({ 'x-sig': mac(`${time}:${body}`), 'x-time': `${time}` })

  it('reads and writes the named headers, and keeps the name', async () => {
    expect((await endpoint(timed).post(body, at(SECONDS))).status).toBe(200)
    expect(await sign({ sender: timed, secret: SECRET, rawBody: body, now: () => NOW })).toEqual(
      at(SECONDS),
    )
    expect(timed.name).toBe('grafana')
  })

  it.each([
    ['a stale time', at(SECONDS - 301)],
    ['a changed time', { ...at(SECONDS - 1), 'x-time': `${SECONDS}` }],
    ['a signature of the body alone', { 'x-sig': mac(body) }],
  ])('refuses %s', async (_what, headers) => {
    expect((await endpoint(timed).post(body, headers)).status).toBe(401)
  })

  it.each([
    undefined,
    'x-sig',
    { header: 'x' },
    { constructor: 'x' },
    { signatureHeader: 1 },
    { signatureHeader: '' },
    { timestampHeader: 'X Time' },
    { timestampHeader: 'X-Grafana-Alerting-Signature' },
  ])('refuses the options %j', (options) => {
    expect(() => grafana.with(options as never)).toThrow(INVALID)
  })
})

describe('notion', () => {
  const token = 'secret_an-invented-token'
  const greeting = JSON.stringify({ verification_token: token })
  const signed = (body: string, key = SECRET): Headers => ({
    'x-notion-signature': `sha256=${mac(body, 'hex', key)}`,
  })

  it.each([
    ['unsigned, before there is a secret', undefined, {}],
    ['signed with itself, before there is a secret', undefined, signed(greeting, token)],
    ['signed with itself, while an older secret is set', SECRET, signed(greeting, token)],
  ])('hands over a token that is %s', async (_how, secret, headers) => {
    const onVerificationToken = vi.fn()
    const { post, seen, logged } = endpoint(notion.with({ onVerificationToken }), { secret })
    expect((await post(greeting, headers)).status).toBe(200)
    expect([onVerificationToken.mock.calls, seen]).toEqual([[[token]], []])
    expect(logged.join()).not.toContain(token)
  })

  it('says how to get the token, and neither logs nor echoes it', async () => {
    const { post, logged } = endpoint(notion, { secret: undefined })
    const answer = await post(greeting)
    expect(answer.status).toBe(200)
    expect(logged.join()).toContain('notion.with({ onVerificationToken })')
    expect(JSON.stringify([logged, answer])).not.toContain(token)
  })

  it('answers 503 if the token could not be kept', async () => {
    const sender = notion.with({ onVerificationToken: () => Promise.reject(new Error('Down')) })
    expect((await endpoint(sender).post(greeting)).status).toBe(503)
  })

  it('never takes a token for the secret', async () => {
    const event = '{"type":"page.created","id":"e1"}'
    const statuses = []
    for (const secret of [undefined, SECRET]) {
      const { post, seen } = endpoint(notion, { secret })
      await post(greeting)
      statuses.push((await post(event, signed(event, token))).status)
      expect(seen).toEqual([])
    }
    expect(statuses).toEqual([500, 401])
  })

  it.each([
    '{"verification_token":1}',
    '{"verification_token":"a\\u001b[2J"}',
    JSON.stringify({ verification_token: 'a'.repeat(1024) }),
    'not json',
  ])('refuses malformed handshake %#', async (body) => {
    const onVerificationToken = vi.fn()
    expect((await endpoint(notion.with({ onVerificationToken })).post(body)).status).toBe(401)
    expect(onVerificationToken).not.toHaveBeenCalled()
  })

  it('handles an event that also has a verification_token', async () => {
    const { post, seen } = endpoint(notion)
    const body = '{"type":"page.created","verification_token":"a"}'
    await post(body, signed(body))
    expect(seen).toMatchObject([{ event: 'page.created' }])
  })

  it.each([undefined, 'body' as const])(
    'knows a retry with a new attempt_number, with dedupe: %s',
    async (dedupe) => {
      const { post, seen } = endpoint(notion, { dedupe })
      for (const [id, attempt_number] of [
        ['e1', 1],
        ['e1', 2],
        ['e2', 1],
      ]) {
        const body = JSON.stringify({ id, type: 'page.created', attempt_number })
        await post(body, signed(body))
      }
      expect(seen.map(({ body }) => body.id)).toEqual(['e1', 'e2'])
    },
  )

  it.each([{ onVerificationToken: 'log' }, { onToken() {} }, null])(
    'refuses the options %j',
    (options) => {
      expect(() => notion.with(options as never)).toThrow(INVALID)
    },
  )
})
