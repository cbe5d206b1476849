// The senders that use Standard Webhooks, where each departs from it.
import { type DeliveryEvent, reply, sign } from '@plugwire/core'
import { describe, expect, it, vi } from 'vitest'
import { clerk, openai, polar, replicate, resend, supabaseAuth } from '../src/index'
import { endpoint, KEY, NOW, standard, WHSEC } from './plain-support'

const BODY = '{"type":"a.b","data":{}}'
const NO_SECRET = expect.objectContaining({ code: 'MISSING_SECRET' })

it.each([clerk, resend])('$name signs with svix- headers', async (sender) => {
  const headers = await sign({
    sender,
    secret: WHSEC,
    rawBody: BODY,
    deliveryId: 'msg_1',
    now: () => NOW,
  })
  expect(headers).toEqual(standard(BODY, KEY, 'svix'))
})

describe('polar', () => {
  it.each([
    ['decoded', WHSEC, KEY, 200],
    ['as it is written', WHSEC, WHSEC, 200],
    ['as it is written, if it is not base64', 'polar_whs_an-old-one', 'polar_whs_an-old-one', 200],
    ['less its prefix and not decoded', WHSEC, WHSEC.slice(6), 401],
  ])('answers a signature by the secret %s', async (_how, secret, key, status) => {
    expect((await endpoint(polar, { secret }).post(BODY, standard(BODY, key))).status).toBe(status)
  })

  it('refuses a bare prefix as the secret', () => {
    expect(() => endpoint(polar, { secret: 'whsec_' })).toThrow(NO_SECRET)
  })
})

describe('openai', () => {
  const bare = KEY.toString('base64')

  it('uses a secret with no prefix as UTF-8, even if it could be decoded', async () => {
    const { post } = endpoint(openai, { secret: bare })
    expect((await post(BODY, standard(BODY, bare))).status).toBe(200)
    expect((await post(BODY, standard(BODY, KEY))).status).toBe(401)
  })

  it.each(['whsec_', 'whsec_not base64!'])('refuses the secret %s', (secret) => {
    expect(() => endpoint(openai, { secret })).toThrow(NO_SECRET)
  })
})

it("replicate runs each of one prediction's updates", async () => {
  const { post, seen } = endpoint(replicate, { secret: WHSEC })
  const body = '{"id":"p1","status":"processing"}'
  for (const id of ['msg_1', 'msg_2', 'msg_2']) await post(body, standard(body, KEY, 'webhook', id))
  expect(seen.map(({ deliveryId }) => deliveryId)).toEqual(['msg_1', 'msg_2'])
})

describe('supabaseAuth', () => {
  const secret = `v1,${WHSEC}`
  const hook = (name: string): string =>
    JSON.stringify({ metadata: { name, uuid: 'u1' }, user: {} })
  const attempt = (body: string, id: string) => standard(body, KEY, 'webhook', id)

  it.each(['first', 'last'])(
    'finds its signature %s in a list joined by comma and space',
    async (place) => {
      const body = hook('send-email')
      const list = [KEY, 'another key'].map((key) => standard(body, key)['webhook-signature'])
      const joined = (place === 'first' ? list : list.reverse()).join(', ')
      const answer = await endpoint(supabaseAuth, { secret }).post(body, {
        ...standard(body),
        'webhook-signature': joined,
      })
      expect(answer.status).toBe(200)
    },
  )

  it('sends one email for two attempts, and answers both with JSON', async () => {
    const { post, seen, logged } = endpoint(supabaseAuth, { secret })
    const body = hook('send-email')
    for (const id of ['first', 'second']) {
      const answer = await post(body, attempt(body, id))
      expect([answer.status, answer.body]).toEqual([200, {}])
    }
    expect([seen.length, logged]).toEqual([1, []])
  })

  it.each(['before-user-created', 'password-verification', 'mfa-verification', 'a-future-hook'])(
    'repeats its refusal when %s is retried',
    async (name) => {
      const refusal = { decision: 'reject', message: 'No' }
      const { post } = endpoint(supabaseAuth, { secret, on: { [name]: () => reply(refusal) } })
      const body = hook(name)
      for (const id of ['first', 'second'])
        expect((await post(body, attempt(body, id))).body).toEqual(refusal)
    },
  )

  it('runs the handler past a queue, and sends its reply', async () => {
    const send = vi.fn()
    const on = {
      'customize-access-token': ({ event }: DeliveryEvent) => reply({ claims: { event } }),
    }
    const { post } = endpoint(supabaseAuth, { secret, name: 'auth', queue: { send }, on })
    const body = hook('customize-access-token')
    expect((await post(body, standard(body))).body).toEqual({
      claims: { event: 'customize-access-token' },
    })
    expect(send).not.toHaveBeenCalled()
  })

  it('warns if a decision gets no reply', async () => {
    const { post, logged } = endpoint(supabaseAuth, { secret })
    const body = hook('before-user-created')
    await post(body, standard(body))
    expect(logged.join()).toContain('reply')
  })
})
