import { createHmac } from 'node:crypto'
import { describe, expect, it, vi } from 'vitest'
import { createReceiver, defineSender, reply, sign, signRequest, verify } from '../../src'
import { customProof, hmacInHeader, hmacSign, hmacVerify, textOf } from '../../src/signing'
import { explain } from '../../src/testing'
import { spyLogger } from '../support'

const secret = 'a-secret'
const rawBody = '{"id":"1","type":"paid"}'
const readEvent = (body) => ({ event: body.type, deliveryId: body.id, data: body })

function open(sender, options = {}) {
  const [handler, logger] = [vi.fn(), spyLogger()]
  const receiver = createReceiver({ sender, secret, logger, on: { '*': handler }, ...options })
  const logged = () =>
    [...logger.warn.mock.calls, ...logger.error.mock.calls].map(([, text]) => text)
  return { receiver, handler, logged }
}

const withProof = (proof, more = {}) =>
  defineSender({ name: 'acme', ...customProof({ sign: () => ({}), ...proof }), readEvent, ...more })

describe('another hash', () => {
  const senderOf = (hash, encoding) =>
    defineSender({
      name: 'acme',
      ...hmacInHeader({ header: 'X-Sig', label: 'v=', encoding, hash }),
      readEvent,
    })

  it.each([
    ['SHA-1', 'hex'],
    ['SHA-1', 'base64'],
    ['SHA-256', 'base64'],
    ['SHA-512', 'hex'],
    ['SHA-512', 'base64'],
  ])('verifies %s in %s, and no other hash under the same secret', async (hash, encoding) => {
    const sender = senderOf(hash, encoding)
    for (const used of ['SHA-1', 'SHA-256', 'SHA-512']) {
      const digest = createHmac(used.replace('-', ''), secret).update(rawBody).digest(encoding)
      const headers = { 'x-sig': `v=${digest}` }
      expect((await verify({ sender, secret, headers, rawBody })).valid).toBe(used === hash)
      if (used === hash) expect(await sign({ sender, secret, rawBody })).toEqual(headers)
    }
  })

  it('is found by explain', async () => {
    const headers = await sign({ sender: senderOf('SHA-512', 'hex'), secret, rawBody })
    const found = await explain({ sender: senderOf('SHA-256', 'hex'), secret, headers, rawBody })
    expect(found.message).toContain('SHA-512')
  })

  it('is refused if it is misspelt', () => {
    expect(() => senderOf('sha1', 'hex')).toThrow("'SHA-1'")
  })
})

describe('a signed URL', () => {
  const input = ({ secret, method, url, body }) => ({
    key: secret,
    data: [method, url, body],
    encoding: 'hex',
  })
  const sender = withProof({
    signatureHeaders: ['x-sig'],
    signsUrl: true,
    verify: async (request) => ({
      valid: await hmacVerify({ ...input(request), signature: request.header('x-sig') }),
    }),
    sign: async (request) => ({ headers: { 'x-sig': await hmacSign(input(request)) } }),
  })
  const signedFor = (url) => signRequest({ sender, secret, rawBody, url })
  const inside = 'http://10.0.0.7:3000/in?token=hidden'

  it.each([
    [undefined, inside],
    ['https://a.example/hook', 'https://a.example/hook?token=hidden'],
    ['https://a.example/hook#rc=3', 'https://a.example/hook?token=hidden'],
    ['https://a.example/hook?own=1', 'https://a.example/hook?own=1'],
    [async ({ headers }) => `https://${headers.tenant}/x`, 'https://b.example/x?token=hidden'],
  ])('with publicUrl %s is %s', async (publicUrl, signed) => {
    const { headers } = await signedFor(signed)
    const request = { headers: { ...headers, Tenant: 'b.example' }, rawBody, url: inside }
    expect((await open(sender, { publicUrl }).receiver(request)).status).toBe(200)
  })

  it('trusts no forwarding header, and logs the URL without its secrets', async () => {
    const { receiver, logged } = open(sender)
    const { headers } = await signedFor('https://a.example/in?token=hidden')
    Object.assign(headers, { 'x-forwarded-host': 'a.example', 'x-forwarded-proto': 'https' })
    const url = inside.replace('//', '//user:password@')
    expect((await receiver({ headers, rawBody, url })).status).toBe(401)
    expect(logged()[0]).toMatch(/"http:\/\/10.0.0.7:3000\/in\?token=…".*publicUrl/)
    expect(logged()[0]).not.toMatch(/hidden|password/)
  })

  it('covers the method', async () => {
    const request = { ...(await signedFor(inside)), method: 'put' }
    expect((await open(sender).receiver(request)).status).toBe(401)
  })

  it("is our fault, and not the sender's, if it is not known", async () => {
    const { headers } = await signedFor(inside)
    const { receiver, logged } = open(sender)
    expect((await receiver({ headers, rawBody })).status).toBe(500)
    expect(logged()[0]).toContain('publicUrl')
    await expect(verify({ sender, secret, headers, rawBody })).rejects.toThrow('signs its URL')
    await expect(signedFor(undefined)).rejects.toThrow('signs its URL')
  })

  it.each([
    ['throws', () => Promise.reject(new Error('down'))],
    ['gives nothing', () => undefined],
    ['gives a path', () => '/hook'],
  ])('is a 500 if the publicUrl function %s', async (_how, publicUrl) => {
    const request = { ...(await signedFor('https://a.example/in')), url: inside }
    expect((await open(sender, { publicUrl }).receiver(request)).status).toBe(500)
  })

  it.each(['a.example/hook', '/hook', 7, new URL('https://a.example')])(
    'refuses the publicUrl %s at start-up',
    (publicUrl) => expect(() => open(sender, { publicUrl })).toThrow('whole address'),
  )

  it('refuses a request with no signature header before its body is read', () => {
    expect(open(sender).receiver.precheck({}).status).toBe(401)
  })
})

describe('a proof', () => {
  const request = { headers: {}, rawBody }
  const statusOf = async (proof, options) =>
    (await open(withProof(proof), options).receiver(request)).status

  it('gives a 503 if it throws, since the request may be genuine', async () => {
    const sender = withProof({ verify: () => Promise.reject(new Error('No keys')) })
    expect(await open(sender).receiver(request)).toMatchObject({
      status: 503,
      headers: { 'retry-after': '5' },
    })
    await expect(verify({ sender, secret, ...request })).rejects.toMatchObject({
      code: 'UNAVAILABLE',
    })
  })

  it('gives a 503 after 4 s of silence', async ({ onTestFinished }) => {
    vi.useFakeTimers()
    onTestFinished(() => vi.useRealTimers())
    const status = statusOf({ verify: () => new Promise(() => {}) })
    await vi.advanceTimersByTimeAsync(4000)
    expect(await status).toBe(503)
  })

  it.each([[{ valid: Promise.resolve(false) }], [{ valid: 'yes' }], [true], [undefined]])(
    'does not pass on the result %o, and says what to return',
    async (result) => {
      const { receiver, logged } = open(withProof({ verify: () => result }))
      expect((await receiver(request)).status).toBe(500)
      expect(logged()[0]).toContain('{ valid')
    },
  )

  it.each([
    [-300_000, 200],
    [300_000, 200],
    [-300_001, 401],
    [300_001, 401],
    [Number.NaN, 401],
  ])('that finds a time %i ms from now gives %i', async (skewMs, status) => {
    const proof = { verify: ({ now }) => ({ valid: true, signedAt: now + skewMs }) }
    expect(await statusOf(proof)).toBe(status)
  })

  it('that should find a time and does not is refused', async () => {
    expect(await statusOf({ signsTime: true, verify: () => ({ valid: true }) })).toBe(401)
  })

  it('has its age, or its advice, in the log and in explain', async () => {
    const stale = withProof({ verify: ({ now }) => ({ valid: true, signedAt: now - 900_000 }) })
    const foreign = withProof({ verify: () => ({ valid: false, advice: 'Check the topic' }) })
    for (const [sender, words] of [
      [stale, '900 s'],
      [foreign, 'Check the topic'],
    ]) {
      const { receiver, logged } = open(sender)
      await receiver(request)
      expect(logged()[0]).toContain(words)
      expect((await explain({ sender, secret, ...request })).message).toContain(words)
    }
  })

  it('can take its fields from the URL of a GET, which then tell deliveries apart', async () => {
    const fields = ({ url }) => Object.fromEntries(new URL(url).searchParams)
    const sender = withProof({ verify: (input) => ({ valid: true, body: fields(input) }) })
    const { receiver, handler } = open(sender, { dedupe: 'body' })
    for (const type of ['a', 'b', 'a']) {
      await receiver({ headers: {}, method: 'GET', url: `https://a.example/?type=${type}` })
    }
    expect(handler.mock.calls.map(([e]) => e.event)).toEqual(['a', 'b'])
  })

  it('that signs inside the body needs signRequest', async () => {
    const sender = withProof({ verify() {}, sign: ({ body }) => ({ rawBody: `${textOf(body)}!` }) })
    expect((await signRequest({ sender, secret, rawBody })).rawBody).toBe(`${rawBody}!`)
    await expect(sign({ sender, secret, rawBody })).rejects.toThrow('Use signRequest')
  })
})

describe('handshakes', () => {
  const parts = hmacInHeader({ header: 'x-sig', encoding: 'hex' })
  const senderOf = (handshakes) => defineSender({ name: 'acme', ...parts, readEvent, handshakes })

  it('get the secret that verified the request, and only after it has', async () => {
    const verified = vi.fn(async (_body, request) => reply(request.secret))
    const sender = senderOf({ verified })
    const { receiver, handler } = open(sender, { secret: ['new', 'old'] })
    const send = async (secret) =>
      receiver({ headers: await sign({ sender, secret, rawBody }), rawBody })
    expect(await send('old')).toMatchObject({ status: 200, body: 'old' })
    expect((await send('other')).status).toBe(401)
    expect([verified.mock.calls.length, handler.mock.calls.length]).toEqual([1, 0])
  })

  it('can come before any secret, while deliveries wait for one', async () => {
    const unverified = ({ method }) => (method === 'GET' ? reply('hello') : undefined)
    const sender = senderOf({ precedeSecret: true, unverified })
    const { receiver, logged } = open(sender, { secret: undefined })
    expect(logged()[0]).toContain('no secret yet')
    expect(await receiver({ headers: {}, method: 'GET' })).toMatchObject({ body: 'hello' })
    expect((await receiver({ headers: {}, rawBody })).status).toBe(401)
    const headers = await sign({ sender, secret, rawBody })
    expect((await receiver({ headers, rawBody })).body.error.code).toBe('MISSING_SECRET')
  })

  it('see no more than 1 KiB that is unverified', async () => {
    const { receiver } = open(senderOf({ unverified: () => reply('hello') }))
    expect(receiver.bodyLimit({})).toBe(1024)
    expect((await receiver({ headers: {}, rawBody: 'x'.repeat(1024) })).status).toBe(200)
    expect((await receiver({ headers: {}, rawBody: 'x'.repeat(1025) })).status).toBe(401)
  })

  it('give a 503 if they fail', async () => {
    const sender = senderOf({ verified: () => Promise.reject(new Error('down')) })
    const headers = await sign({ sender, secret, rawBody })
    expect((await open(sender).receiver({ headers, rawBody })).status).toBe(503)
  })
})
