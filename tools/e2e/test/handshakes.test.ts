import { createHmac } from 'node:crypto'
import { createReceiver, reply } from '@plugwire/core'
import { lambdaHandler } from '@plugwire/core/node'
import { meta, notion, twilio, twitch, zoom } from '@plugwire/senders'
import { describe, expect, it } from 'vitest'
import { SERVERS } from './support/servers'

const secret = 'a-shared-secret'
const publicUrl = 'https://shop.example/hook'
const mac = (data, encoding = 'hex', hash = 'sha256') =>
  createHmac(hash, secret).update(data).digest(encoding)

const overHttp = (start) => async (receiver) => {
  const port = await start(receiver)
  return async ({ query, ...request }) => {
    const address = `http://127.0.0.1:${port}/hook${query ? `?${query}` : ''}`
    const response = await fetch(address, request)
    const type = response.headers.get('content-type')
    return { status: response.status, type, text: await response.text() }
  }
}

const LAMBDA_EVENTS = {
  'API Gateway v1': (httpMethod, query) => ({
    httpMethod,
    path: '/hook',
    queryStringParameters: query ? Object.fromEntries(new URLSearchParams(query)) : null,
  }),
  'API Gateway v2': (method, rawQueryString) => ({
    rawPath: '/hook',
    rawQueryString,
    requestContext: { http: { method } },
  }),
  'an ALB': (httpMethod, query) => ({
    httpMethod,
    path: '/hook',
    queryStringParameters: Object.fromEntries(
      query ? query.split('&').map((pair) => pair.split('=')) : [],
    ),
    requestContext: { elb: {} },
  }),
}

const overLambda =
  (eventOf) =>
  (receiver) =>
  async ({ method, query = '', headers = {}, body = null }) => {
    const result = await lambdaHandler(receiver)({ ...eventOf(method, query), headers, body })
    return { status: result.statusCode, type: result.headers['content-type'], text: result.body }
  }

describe.each([
  ...SERVERS.map(([name, start]) => [name, overHttp(start)]),
  ...Object.entries(LAMBDA_EVENTS).map(([name, eventOf]) => [name, overLambda(eventOf)]),
])('%s', (_name, serve) => {
  const logger = { warn() {}, error() {} }
  const open = (sender, on = {}) => serve(createReceiver({ sender, secret, publicUrl, logger, on }))
  const plain = (text) => ({ status: 200, type: 'text/plain; charset=utf-8', text })

  it("answers Meta's GET", async () => {
    const send = await open(meta.with({ verifyToken: 'a b&c' }))
    const query = 'hub.mode=subscribe&hub.challenge=0042&hub.verify_token=a+b%26c'
    expect(await send({ method: 'GET', query })).toEqual(plain('0042'))
    expect((await send({ method: 'GET', query: `${query}d` })).status).toBe(401)
    expect((await send({ method: 'GET' })).status).toBe(401)
  })

  it("takes Notion's token while there is no secret", async () => {
    const tokens = []
    const sender = notion.with({ onVerificationToken: (token) => tokens.push(token) })
    const send = await serve(createReceiver({ sender, secret: undefined, logger, on: {} }))
    const headers = { 'content-type': 'application/json' }
    const { status } = await send({ method: 'POST', headers, body: '{"verification_token":"t1"}' })
    expect([status, tokens]).toEqual([200, ['t1']])
  })

  it("answers Zoom's challenge", async () => {
    const send = await open(zoom)
    const body = '{"event":"endpoint.url_validation","payload":{"plainToken":"abc"}}'
    const time = `${Math.floor(Date.now() / 1000)}`
    const headers = {
      'content-type': 'application/json',
      'x-zm-request-timestamp': time,
      'x-zm-signature': `v0=${mac(`v0:${time}:${body}`)}`,
    }
    expect(await send({ method: 'POST', headers, body })).toEqual({
      status: 200,
      type: expect.stringMatching(/^application\/json/),
      text: JSON.stringify({ plainToken: 'abc', encryptedToken: mac('abc') }),
    })
    expect((await send({ method: 'POST', headers, body: `${body} ` })).status).toBe(401)
  })

  it("answers Twitch's challenge", async () => {
    const send = await open(twitch)
    const body = '{"challenge":"a-challenge","subscription":{"type":"stream.online"}}'
    const time = new Date().toISOString().replace('Z', '123456Z')
    const headers = {
      'content-type': 'application/json',
      'twitch-eventsub-message-id': 'm1',
      'twitch-eventsub-message-timestamp': time,
      'twitch-eventsub-message-signature': `sha256=${mac(`m1${time}${body}`)}`,
    }
    expect(await send({ method: 'POST', headers, body })).toEqual(plain('a-challenge'))
    expect((await send({ method: 'POST', headers, body: `${body} ` })).status).toBe(401)
  })

  it("answers Twilio's GET and POST with TwiML", async () => {
    const say = (words) => `<Response><Say>${words}</Say></Response>`
    const send = await open(twilio, {
      message: ({ data }) =>
        data.Say && reply(say(data.Say), { headers: { 'content-type': 'text/xml' } }),
    })
    const signed = (text) => ({ 'x-twilio-signature': mac(publicUrl + text, 'base64', 'sha1') })
    const post = (body, text) => {
      const headers = { 'content-type': 'application/x-www-form-urlencoded', ...signed(text) }
      return send({ method: 'POST', headers, body })
    }
    const twiml = (text) => ({ status: 200, type: expect.stringMatching(/^text\/xml/), text })

    const query = 'CallSid=CA1&Say=Gr%C3%BC%C3%9F+dich'
    const get = { method: 'GET', query, headers: signed(`?${query}`) }
    expect(await send(get)).toEqual(twiml(say('Grüß dich')))
    expect((await send({ ...get, query: `${query}x` })).status).toBe(401)
    expect(await post(query, 'CallSidCA1SayGrüß dich')).toEqual(twiml(say('Grüß dich')))
    expect(await post('CallSid=CA1', 'CallSidCA1')).toEqual(
      twiml('<?xml version="1.0" encoding="UTF-8"?><Response/>'),
    )
  })
})
