import { SignJWT, UnsecuredJWT } from 'jose'
import { expect, it } from 'vitest'
import { setUp, until } from './support'

const call = (server, token, path, init?) =>
  fetch(`${server.url}/api/v2/${path}`, { ...init, headers: { authorization: `Bearer ${token}` } })

it.each([
  [{ source_key: 'someone@example.com' }, /email/],
  [{ source_key: undefined }, /source_key/],
  [{ aud: 'other' }, /aud/],
  [{ iss: 'other' }, /iss/],
  [{ company_api_key: 'other' }, /company_api_key/],
  [{ agent_uuid: 'other' }, /agent_uuid/],
  [{ exp: 1 }, /exp/],
  [{ exp: undefined }, /exp/],
  [{ iat: undefined }, /iat/],
])('refuses a token with %o', async (claims, reason) => {
  const { server } = await setUp()
  const response = await call(server, await server.mintToken('user', claims), 'agent_convos')
  expect([response.status, await response.text()]).toEqual([401, expect.stringMatching(reason)])
})

it('accepts HS256 with its own secret, and nothing else', async () => {
  const { server } = await setUp()
  const claims = JSON.parse(
    Buffer.from((await server.mintToken('user')).split('.')[1], 'base64url'),
  )
  const signed = (alg, secret) =>
    new SignJWT(claims).setProtectedHeader({ alg }).sign(Buffer.from(secret))
  const tokens = [
    await signed('HS256', server.secret),
    await signed('HS256', 'another'),
    await signed('HS512', server.secret),
    new UnsecuredJWT(claims).encode(),
    '',
  ]
  const answers = await Promise.all(tokens.map((token) => call(server, token, 'agent_convos')))
  expect(answers.map(({ status }) => status)).toEqual([200, 401, 401, 401, 401])
})

it("hides one user's convos from another", async () => {
  const { server, convoId } = await setUp()
  const token = await server.mintToken('other')
  for (const [path, method] of [
    [''],
    ['/events'],
    ['/stream_message', 'POST'],
    ['/upload_file', 'POST'],
  ]) {
    expect((await call(server, token, `agent_convos/${convoId}${path}`, { method })).status).toBe(
      404,
    )
  }
  expect(await (await call(server, token, 'agent_convos')).json()).toEqual({ agent_convos: [] })
})

it('gives each client in Node its own stream, and a user two at most', async () => {
  const { server, convoId, open } = await setUp()
  const [first] = [await open(), await open()]
  await until(() => expect(server.streamCount(convoId)).toBe(2))
  const token = await server.mintToken('user')
  const events = `agent_convos/${server.createConvo('user')}/events`
  const third = await call(server, token, events)
  expect([third.status, third.headers.get('retry-after')]).toEqual([429, '30'])
  first.convo.close()
  await until(() => expect(server.streamCount()).toBe(1))
  expect((await call(server, token, events)).status).toBe(200)
})

it('closes a stream 5 minutes before its token expires', async () => {
  const { server, convoId } = await setUp()
  const token = await server.mintToken('user', { exp: Date.now() / 1000 + 300.1 })
  const response = await call(server, token, `agent_convos/${convoId}/events`)
  expect(await response.text()).toMatch(/event: ready.*"reason":"auth_expiring"/s)
})

it('refuses to spoil a route that it does not have', async () => {
  const { server } = await setUp()
  expect(() => server.failNext('stream_message', { status: 429 })).toThrow('one of: session')
})
