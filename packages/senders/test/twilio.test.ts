import { createHash } from 'node:crypto'
import { reply, signRequest } from '@plugwire/core'
import { describe, expect, it } from 'vitest'
import { twilio } from '../src'
import { endpoint, mac, URL } from './support/endpoint'

const SECRET = 'an-auth-token'
const signed = (text, hash = 'sha1') => ({
  'x-twilio-signature': mac(SECRET, text, 'base64', hash),
})
const form = (fields) => ({
  headers: signed(URL + Object.entries(fields).sort().flat().join('')),
  rawBody: `${new URLSearchParams(fields)}`,
})
function json(rawBody) {
  const url = `${URL}?bodySHA256=${createHash('sha256').update(rawBody).digest('hex')}`
  return { url, headers: signed(url), rawBody }
}

describe('a form', () => {
  it('is signed decoded, with capitals first', async () => {
    const { send, seen } = endpoint(twilio, SECRET)
    await send({ headers: signed(`${URL}Body1 + éZz9a`), rawBody: 'a=&Zz=9&Body=1+%2B+%C3%A9' })
    expect(seen).toMatchObject([{ event: 'message', data: { a: '', Zz: '9', Body: '1 + é' } }])
  })

  it("has a repeated name's values sorted, and each once", async () => {
    const { send, seen } = endpoint(twilio, SECRET)
    await send({ headers: signed(`${URL}OnexToaTob`), rawBody: 'To=b&One=x&To=a&To=b&One=x' })
    expect(seen[0].data).toEqual({ To: ['b', 'a'], One: 'x' })
  })

  it('is deduplicated by its idempotency token, and never by its fields', async () => {
    const { statuses, seen } = endpoint(twilio, SECRET)
    const plain = form({ Digits: '1' })
    const marked = { ...plain, headers: { ...plain.headers, 'i-twilio-idempotency-token': 't' } }
    await statuses(plain, plain, marked, marked)
    expect(seen.map(({ deliveryId }) => deliveryId)).toEqual([undefined, undefined, 't'])
  })
})

describe('JSON', () => {
  it('must match bodySHA256', async () => {
    const { statuses, seen } = endpoint(twilio, SECRET)
    const genuine = json('{"a":1}')
    const others = ['{"a":2}', 'a=2', ''].map((rawBody) => ({ ...genuine, rawBody }))
    expect(await statuses(...others, genuine)).toEqual([401, 401, 401, 200])
    expect(seen.map(({ data }) => data)).toEqual([{ a: 1 }])
  })

  it('is refused without bodySHA256, though the URL is signed', async () => {
    const { statuses, log } = endpoint(twilio, SECRET)
    expect(await statuses({ headers: signed(URL), rawBody: '{"a":1}' })).toEqual([401])
    expect(log()).toContain('needs bodySHA256')
  })

  it('may be a list', async () => {
    const { send, seen } = endpoint(twilio, SECRET)
    await send(json('[{"id":"1"}]'))
    expect(seen[0].data).toEqual({ payload: [{ id: '1' }] })
  })

  it('gets one bodySHA256 when it is signed again', async () => {
    const { url } = json('{"a":1}')
    const again = await signRequest({ sender: twilio, secret: SECRET, url, rawBody: '{"a":2}' })
    expect(again).toEqual(json('{"a":2}'))
  })
})

it('takes the fields of a GET from its query, and never from its body', async () => {
  const { statuses, seen } = endpoint(twilio, SECRET, { publicUrl: URL })
  const get = { method: 'GET', headers: signed(`${URL}?Body=a+b`), rawBody: 'Body=forged' }
  const urls = ['http://inner/hook?Body=a+b', 'http://inner/hook?Body=c']
  expect(await statuses(...urls.map((url) => ({ ...get, url })))).toEqual([200, 401])
  expect(seen[0].data).toEqual({ Body: 'a b' })
})

it.each([
  ['https://a.example:8443/x', 'https://a.example/x', 200],
  ['https://a.example:8443/x', 'https://a.example:8443/x', 200],
  ['https://a.example/x', 'https://a.example:443/x', 200],
  ['http://a.example/x', 'http://a.example:80/x', 200],
  ['https://[::1]/x', 'https://[::1]:443/x', 200],
  ['https://user:word@a.example/x', 'https://a.example/x', 200],
  ["https://a.example/x?n=O'x", "https://a.example/x?n=O'x", 200],
  ["https://A.example/x?n=O'x", 'https://a.example/x?n=O%27x', 200],
  ['https://a.example/x?n=O%27x+y', "https://a.example/x?n=O'x%20y", 200],
  ['https://a.example/x?n=a%20b', 'https://a.example/x?n=a+b', 200],
  ['https://a.example/x', 'https://a.example:8443/x', 401],
  ['http://a.example/x', 'https://a.example/x', 401],
  ['https://a.example/x?n=1', 'https://a.example/x', 401],
  ['https://a b/x', 'https://a.example/x', 401],
])('at %s, a signature of %s gets %i', async (url, text, status) => {
  const request = { url, headers: signed(`${text}a1`), rawBody: 'a=1' }
  expect(await endpoint(twilio, SECRET).statuses(request)).toEqual([status])
})

it('lets the key pick the algorithm, and never the request', async () => {
  const requests = ['sha1', 'sha256'].map((hash) => ({
    headers: {
      ...signed(`${URL}a1`, hash),
      'x-twilio-webhooks-signature-settings': `key=k,algorithm=HMAC_${hash.toUpperCase()}`,
    },
    rawBody: 'a=1',
  }))
  const older = endpoint(twilio, SECRET)
  const newer = endpoint(twilio.with({ algorithm: 'HMAC_SHA256' }), SECRET)
  expect(await older.statuses(...requests)).toEqual([200, 401])
  expect(await newer.statuses(...requests)).toEqual([401, 200])
  expect(older.log()).toContain("twilio.with({ algorithm: 'HMAC_SHA256' })")
})

it.each([[{ algorithm: 'MD5' }], [{ hash: 'SHA-256' }], ['HMAC_SHA256'], [undefined]])(
  'refuses with(%j)',
  (options) => {
    expect(() => twilio.with(options)).toThrow(/^twilio\.with /)
  },
)

it("answers with empty TwiML, or with the handler's own", async () => {
  const headers = { 'content-type': 'text/xml' }
  const handle = ({ data }) => data.Body && reply('<Response><Hangup/></Response>', { headers })
  const { send } = endpoint(twilio, SECRET, { handle })
  const body = expect.stringMatching(/\?><Response\/>$/)
  expect(await send(form({ a: '1' }))).toEqual({ status: 200, headers, body })
  expect((await send(form({ Body: 'x' }))).body).toBe('<Response><Hangup/></Response>')
})

it.each([
  [{ CallSid: 'CA1', CallStatus: 'ringing' }, 'inline'],
  [{ CallSid: 'CA1', RecordingUrl: 'u' }, 'inline'],
  [{ MessageSid: 'SM1', SmsStatus: 'received' }, 'inline'],
  [{ EventType: 'onMessageAdd' }, 'inline'],
  [{ ReservationSid: 'WR1' }, 'inline'],
  [{ CallSid: 'CA1', CallbackSource: 'call-progress-events' }, 'queued'],
  [{ CallSid: 'CA1', RecordingStatus: 'completed' }, 'queued'],
  [{ MessageSid: 'SM1', MessageStatus: 'delivered' }, 'queued'],
  [{ EventType: 'onMessageAdded', MessageSid: 'IM1' }, 'queued'],
])('with a queue, %j is %s', async (fields, expected) => {
  const ways = []
  const { send } = endpoint(twilio, SECRET, {
    name: 'phone',
    queue: { send: () => ways.push('queued') },
    handle: () => void ways.push('inline'),
  })
  expect((await send(form(fields))).headers).toEqual({ 'content-type': 'text/xml' })
  expect(ways).toEqual([expected])
})
