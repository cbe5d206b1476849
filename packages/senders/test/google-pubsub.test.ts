import { generateKeyPairSync } from 'node:crypto'
import { afterEach, expect, it, vi } from 'vitest'
import { googlePubsub } from '../src/vendors/google-pubsub/sender'
import { makeJwt, open, SECONDS, serving, skip } from './support/key-pairs'

const secret = 'pusher@example-project.iam.gserviceaccount.com'
const url = 'https://shop.example/push'
const pairs = {
  a: generateKeyPairSync('rsa', { modulusLength: 2048 }),
  b: generateKeyPairSync('rsa', { modulusLength: 2048 }),
}
const keySet = (...kids: string[]) =>
  JSON.stringify({
    keys: [
      { kty: 'EC', kid: 'of-another-kind' },
      ...kids.map((kid) => ({
        ...pairs[kid].publicKey.export({ format: 'jwk' }),
        kid,
        use: 'sig',
      })),
    ],
  })
const CLAIMS = {
  iss: 'https://accounts.google.com',
  aud: url,
  email: secret,
  email_verified: true,
  iat: SECONDS,
  exp: SECONDS + 3600,
}
const token = (claims = {}, kid = 'a', key = pairs[kid].privateKey) =>
  makeJwt({ alg: 'RS256', kid }, { ...CLAIMS, ...claims }, key)
const push = (message = {}, subscription = 's-1') =>
  JSON.stringify({ message: { messageId: '1', ...message }, subscription })
const request = (jwt = token(), rawBody = push(), headers = {}) => ({
  url,
  rawBody,
  headers: { authorization: `Bearer ${jwt}`, ...headers },
})

function start(options = {}) {
  const fetch = serving(keySet('a'))
  return { fetch, ...open({ sender: googlePubsub.with(options).with({ fetch }), secret }) }
}

afterEach(() => vi.useRealTimers())

it.each([
  ['JSON', Buffer.from('{"note":"Größe"}'), { note: 'Größe' }],
  ['text', Buffer.from('Größe'), 'Größe'],
  ['other bytes', Buffer.of(0xff, 0), null],
  ['attributes alone', undefined, ''],
])('decodes a message with %s', async (_what, bytes, data) => {
  const { post, events, fetch } = start()
  const message = { data: bytes?.toString('base64'), attributes: { kind: 'order' } }
  expect(await post(request(token(), push(message)))).toBe(200)
  expect(events).toMatchObject([{ event: 'message', deliveryId: '1', data }])
  expect(events[0].body.message).toEqual({ ...message, messageId: '1' })
  expect(fetch.mock.calls[0][0]).toBe('https://www.googleapis.com/oauth2/v3/certs')
})

it('takes an unwrapped payload, with its metadata or without', async () => {
  const { post, events } = start()
  await post(request(token(), push(), { 'x-goog-pubsub-message-id': '7' }))
  await post(request(token(), 'Two mugs'))
  expect(events).toMatchObject([
    { deliveryId: '7', data: JSON.parse(push()) },
    { deliveryId: undefined, data: 'Two mugs' },
  ])
})

it('keeps apart the messages of two subscriptions that have one id', async () => {
  const { post, events } = start()
  for (const name of ['s-1', 's-2', 's-1']) await post(request(token(), push({}, name)))
  expect(events.map(({ body }) => body.subscription)).toEqual(['s-1', 's-2'])
})

it.each([
  { iss: 'accounts.google.com' },
  { iat: SECONDS - 3899, exp: SECONDS - 299 },
  { iat: SECONDS + 299 },
])('takes a token with %j', async (claims) => {
  expect(await start().post(request(token(claims)))).toBe(200)
})

it.each([
  { iss: 'https://other.example' },
  { aud: 'https://other.example/push' },
  { aud: undefined },
  { email: 'pusher@other-project.iam.gserviceaccount.com' },
  { email_verified: false },
  { email_verified: 'false' },
  { iat: SECONDS - 3901, exp: SECONDS - 301 },
  { iat: SECONDS + 301 },
  { exp: undefined },
])('refuses a token with %o, with no fetch', async (claims) => {
  const { post, fetch } = start()
  expect(await post(request(token(claims)))).toBe(401)
  expect(fetch).not.toHaveBeenCalled()
})

it('does not let the token pick the algorithm or the key', async () => {
  const { post } = start()
  const pem = `${pairs.a.publicKey.export({ type: 'spki', format: 'pem' })}`
  const jwk = pairs.b.publicKey.export({ format: 'jwk' })
  for (const jwt of [
    makeJwt({ alg: 'HS256', kid: 'a' }, CLAIMS, pem),
    makeJwt({ alg: 'none', kid: 'a' }, CLAIMS, pem).replace(/[^.]+$/, ''),
    makeJwt({ alg: 'RS512', kid: 'a' }, CLAIMS, pairs.a.privateKey, 'sha512'),
    makeJwt({ alg: 'RS256', kid: 'a', jwk }, CLAIMS, pairs.b.privateKey),
    'no.token.here',
  ]) {
    expect(await post(request(jwt))).toBe(401)
  }
})

it('needs no URL once it has an audience', async () => {
  const { post, log } = start({ audience: 'orders' })
  expect(await post({ ...request(token({ aud: 'orders' })), url: undefined })).toBe(200)
  expect(await post(request())).toBe(401)
  expect(log()).toContain('another audience')
  expect(() => googlePubsub.with({ audience: '' })).toThrow('a text that is not empty as audience')
})

it('holds back a flood of key ids with 503, and finds a new key 10 s later', async () => {
  const { post, fetch } = start()
  const unknown = (n: number) => request(token({}, `unknown-${n}`, pairs.b.privateKey))
  expect(await post(unknown(0))).toBe(401)
  for (let n = 1; n < 30; n++) expect(await post(unknown(n))).toBe(503)
  expect([await post(request()), fetch.mock.calls.length]).toEqual([200, 1])

  fetch.mockImplementation(async () => new Response(keySet('a', 'b')))
  skip(10_000)
  expect(await post(unknown(30))).toBe(401)
  expect([await post(request(token({}, 'b'))), fetch.mock.calls.length]).toEqual([200, 2])
})

it.each(['<html>', '{}', keySet()])('answers 503 if the key set is %s', async (text) => {
  const { post } = open({ sender: googlePubsub.with({ fetch: serving(text) }), secret })
  expect(await post(request())).toBe(503)
})

it('takes a message of 10 MB, the most that Pub/Sub allows', async () => {
  const { post, events } = start()
  const data = Buffer.alloc(10_000_000, 'a').toString('base64')
  expect(await post(request(token(), push({ data })))).toBe(200)
  expect(events[0].data.length).toBe(10_000_000)
})
