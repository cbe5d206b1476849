import { createHash } from 'node:crypto'
import { expect, it } from 'vitest'
import { qstash } from '../src/vendors/qstash/sender'
import { makeJwt, open, SECONDS } from './support/key-pairs'

const url = "https://shop.example/jobs?name=o'clock&a=%7e"
const digestOf = (body: string | Buffer) => createHash('sha256').update(body).digest('base64url')

function request(rawBody: string | Buffer = '{}', claims = {}, key = 'sig_current') {
  const times = { nbf: SECONDS, iat: SECONDS, exp: SECONDS + 300 }
  const all = { iss: 'Upstash', sub: url, ...times, body: `${digestOf(rawBody)}=`, ...claims }
  const headers = {
    'upstash-signature': makeJwt({ alg: 'HS256', typ: 'JWT' }, all, key),
    'upstash-message-id': 'msg_1',
  }
  return { url, rawBody, headers }
}

const start = () => open({ sender: qstash, secret: ['sig_current', 'sig_next'] })

it.each([
  ['{"note":"Größe"}', { note: 'Größe' }],
  ['[1,2]', [1, 2]],
  ['a=1&b=2', 'a=1&b=2'],
  ['{"cut', '{"cut'],
  ['', ''],
])('hands over the body %j', async (text, data) => {
  const { post, events } = start()
  expect(await post(request(text))).toBe(200)
  expect(events).toEqual([{ event: 'message', deliveryId: 'msg_1', data, body: { text } }])
})

it('hands over bytes that are not text', async () => {
  const { post, events } = start()
  await post(request(Buffer.of(0xff, 0xfe, 0)))
  expect(events).toMatchObject([{ data: null, body: { base64: '//4A' } }])
})

it('takes either key and an unpadded digest, and knows a retry by its message id', async () => {
  const { post, events } = start()
  expect(await post(request('{}', { jti: 'jwt_1' }, 'sig_next'))).toBe(200)
  expect(await post(request('{}', { jti: 'jwt_2', body: digestOf('{}') }))).toBe(200)
  expect(events).toHaveLength(1)
})

it.each([
  [{ nbf: SECONDS - 359, exp: SECONDS - 59 }, 200],
  [{ nbf: SECONDS - 361, exp: SECONDS - 61 }, 401],
  [{ nbf: SECONDS + 59 }, 200],
  [{ nbf: SECONDS + 61 }, 401],
  [{ exp: undefined }, 401],
  [{ iss: 'other' }, 401],
  [{ sub: undefined }, 401],
  [{ body: undefined }, 401],
  [{ body: digestOf('[]') }, 401],
])('answers the claims %o with %i', async (claims, status) => {
  expect(await start().post(request('{}', claims))).toBe(status)
})

it('says that the URL is at fault, though the other key was tried last', async () => {
  const { post, log } = start()
  expect(await post(request('{}', { sub: 'https://shop.example/other' }))).toBe(401)
  expect(log()).toMatch(/set publicUrl\. The key is right, and the URL is not/)
})
