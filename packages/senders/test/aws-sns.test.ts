import { sign } from 'node:crypto'
import { describe, expect, it } from 'vitest'
import { awsSns } from '../src/vendors/aws-sns/sender'
import { makeCertificate, NOW, open, serving } from './support/key-pairs'

const TOPIC = 'arn:aws:sns:us-west-2:123456789012:orders'
const ORIGIN = 'https://sns.us-west-2.amazonaws.com'
const SUBSCRIBE = `${ORIGIN}/?Action=ConfirmSubscription&TopicArn=${TOPIC}&Token=a-private-token`
const { certificate, privateKey } = await makeCertificate('sns.amazonaws.com')
const SIGNED = 'Message MessageId Subject SubscribeURL Timestamp Token TopicArn Type'.split(' ')

function request(fields: object = {}, afterSigning: object = {}) {
  const message = {
    Type: 'Notification',
    MessageId: 'm-1',
    TopicArn: TOPIC,
    Message: 'Größe\n"two"',
    Timestamp: new Date(NOW).toISOString(),
    SignatureVersion: '2',
    SigningCertURL: `${ORIGIN}/SimpleNotificationService-1a.pem`,
    ...fields,
  }
  const text = SIGNED.map((name) => (message[name] == null ? '' : `${name}\n${message[name]}\n`))
  const hash = message.SignatureVersion === '1' ? 'sha1' : 'sha256'
  const Signature = sign(hash, Buffer.from(text.join('')), privateKey).toString('base64')
  return {
    headers: { 'content-type': 'text/plain; charset=UTF-8' },
    rawBody: JSON.stringify({ ...message, Signature, ...afterSigning }),
  }
}

function start(secret: string | string[] = TOPIC, confirm = () => new Response('<ok/>')) {
  const fetch = serving((url) => (url.endsWith('.pem') ? certificate : confirm()))
  const fetched = () => fetch.mock.calls.map(([url]) => url)
  return { fetched, ...open({ sender: awsSns.with({ fetch }), secret }) }
}

it.each([{ SignatureVersion: '1' }, { Subject: 'Hi' }, { Subject: '' }, { Subject: null }])(
  'verifies a message with %j',
  async (fields) => {
    const { post, events } = start()
    expect(await post(request(fields))).toBe(200)
    expect(events).toMatchObject([{ deliveryId: 'm-1', data: 'Größe\n"two"' }])
  },
)

it.each([
  ['{"n":1}', { n: 1 }],
  ['{"n":', '{"n":'],
  ['1.10', '1.10'],
])('gives the message %s as %j', async (Message, data) => {
  const { post, events } = start()
  await post(request({ Message }))
  expect(events).toMatchObject([{ data, body: { Message } }])
})

it.each([
  ['another topic', { TopicArn: `${TOPIC}-2` }],
  ['an S3 bucket', { SigningCertURL: 'https://sns.s3-us-west-2.amazonaws.com/a.pem' }],
  ['another region', { SigningCertURL: 'https://sns.us-east-1.amazonaws.com/a.pem' }],
  ['a longer host', { SigningCertURL: `${ORIGIN}.other.example/a.pem` }],
  ['plain HTTP', { SigningCertURL: 'http://sns.us-west-2.amazonaws.com/a.pem' }],
  ['an API call', { SigningCertURL: `${ORIGIN}/?Action=Unsubscribe&a=.pem` }],
  ['an unknown version', { SignatureVersion: '3' }],
  ['an unknown type', { Type: 'Other' }],
  ['a field that is no string', { Message: ['a'] }],
  ['an old time', { Timestamp: new Date(NOW - 3_901_000).toISOString() }],
])('refuses %s with no fetch', async (_what, fields) => {
  const { post, fetched } = start()
  expect([await post(request(fields)), fetched()]).toEqual([401, []])
})

it('refuses a replay that moves the subject into the id, though the signed text is the same', async () => {
  const moved = request({ Subject: 'Hi' }, { Subject: undefined, MessageId: 'm-1\nSubject\nHi' })
  expect(await start().post(moved)).toBe(401)
})

it('takes a retry an hour after publishing', async () => {
  const Timestamp = new Date(NOW - 3_600_000).toISOString()
  expect(await start().post(request({ Timestamp }))).toBe(200)
})

it('takes the host from whichever listed topic the message has', async () => {
  const TopicArn = 'arn:aws-cn:sns:cn-north-1:123456789012:orders'
  const SigningCertURL = 'https://sns.cn-north-1.amazonaws.com.cn/a.pem'
  const { post } = start([TOPIC, TopicArn])
  expect(await post(request({ TopicArn, SigningCertURL }))).toBe(200)
  expect(await post(request({ TopicArn }))).toBe(401)
})

it.each(['orders', `${TOPIC}:a-subscription`, 'arn:aws:sns:s3-us-west-2:123456789012:orders'])(
  'does not start with the secret %s',
  (secret) => expect(() => start(secret)).toThrow('malformed'),
)

it.each([{ 'x-amz-sns-rawdelivery': 'true' }, {}])('explains raw delivery: %j', async (headers) => {
  const { post, log } = start()
  expect(await post({ headers, rawBody: 'Two mugs' })).toBe(401)
  expect(log()).toContain('raw message delivery')
})

it('answers 503, which SNS retries, if the certificate is not to be had', async () => {
  const fetch = serving(() => new Response('', { status: 403 }))
  expect(await open({ sender: awsSns.with({ fetch }), secret: TOPIC }).post(request())).toBe(503)
})

describe('a subscription', () => {
  const fields = {
    Type: 'SubscriptionConfirmation',
    Token: 'a-private-token',
    SubscribeURL: SUBSCRIBE,
  }

  it('is confirmed once, and runs no handler', async () => {
    const { post, events, fetched } = start()
    expect([await post(request(fields)), await post(request(fields))]).toEqual([200, 200])
    expect([fetched().slice(1), events]).toEqual([[SUBSCRIBE], []])
  })

  it.each([
    ['to another topic', request({ ...fields, TopicArn: `${TOPIC}-2` }), 401],
    ['whose URL was changed', request(fields, { SubscribeURL: `${SUBSCRIBE}2` }), 401],
    ['at another host', request({ ...fields, SubscribeURL: `${ORIGIN}.other.example/?a` }), 503],
  ])('%s is not confirmed', async (_what, sent, status) => {
    const { post, fetched } = start()
    expect(await post(sent)).toBe(status)
    expect(fetched().filter((url) => !url.endsWith('.pem'))).toEqual([])
  })

  it.each([302, 403, 500])(
    'gets a 503 if SNS answers %i, and no token is logged',
    async (status) => {
      const { post, log } = start(TOPIC, () => new Response('', { status }))
      expect(await post(request(fields))).toBe(503)
      expect(log()).toContain('handshake')
      expect(log()).not.toContain('a-private-token')
    },
  )

  it('that has ended is an event, and is not renewed', async () => {
    const { post, events, fetched } = start()
    expect(await post(request({ ...fields, Type: 'UnsubscribeConfirmation' }))).toBe(200)
    expect(events).toMatchObject([{ event: 'UnsubscribeConfirmation' }])
    expect(fetched()).not.toContain(SUBSCRIBE)
  })
})
