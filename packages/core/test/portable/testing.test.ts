import { expect, it } from 'vitest'
import { defineSender, sign, verify } from '../../src'
import { github, linear, mushi, standardWebhooks, stripe, tether } from '../../src/senders'
import { createDelivery, explain } from '../../src/testing'

const secret = `whsec_${btoa('twenty-four bytes of key')}`
const value = { name: 'Größe <b>', list: [1, 2] }
const compact = JSON.stringify(value)
const pretty = JSON.stringify(value, null, 2)
const hourAgo = () => Date.now() - 3_600_000
const changed = (changes) => ({ sender: defineSender({ ...stripe, ...changes }) })

// Each row says how the signer and the receiver differ from the same plain Stripe request.
it.each([
  ['valid', {}, {}],
  ['clock_skew', { now: hourAgo }, {}],
  ['clock_skew', {}, { now: hourAgo }],
  [
    'clock_skew',
    ...Array(2).fill({ sender: linear, rawBody: `{"webhookTimestamp":${hourAgo()}}` }),
  ],
  ['timestamp_unit', changed({ timestampUnit: 'milliseconds' }), {}],
  ['timestamp_unit', { sender: { ...mushi, timestampUnit: 'seconds' } }, { sender: mushi }],
  ['body_reserialized', { rawBody: pretty }, {}],
  ['body_reserialized', { now: hourAgo }, { rawBody: pretty }],
  ['body_reserialized', { rawBody: '{"name": "Gr\\u00f6\\u00dfe <b>", "list": [1, 2]}' }, {}],
  ['body_reserialized', {}, { rawBody: value }],
  ['body_newline', {}, { rawBody: `${compact}\n` }],
  ['body_newline', { rawBody: `${compact}\r\n` }, {}],
  ['body_newline', { rawBody: pretty }, { rawBody: Buffer.from(pretty.replaceAll('\n', '\r\n')) }],
  ['body_base64', {}, { rawBody: Buffer.from(compact).toString('base64') }],
  ['secret_quoted', {}, { secret: `"${secret}"` }],
  [
    'secret_quoted',
    { sender: standardWebhooks },
    { sender: standardWebhooks, secret: `'${secret}'` },
  ],
  ['secret_encoding', changed({ key: standardWebhooks.key }), {}],
  [
    'secret_encoding',
    { sender: { ...standardWebhooks, key: undefined } },
    { sender: standardWebhooks },
  ],
  ['secret_encoding', {}, { secret: ['other', secret.slice(6)] }],
  ['other_sender', { sender: github }, {}],
  ['other_layout', { sender: { ...tether, signedPrefix: () => '' } }, { sender: tether }],
  ['other_layout', changed({ encoding: 'base64' }), {}],
  ['unknown', { secret: 'another' }, {}],
  ['unknown', { secret: 'another', now: hourAgo }, {}],
  ['unknown', {}, { rawBody: '{"altered":1}' }],
  ['unknown', {}, { headers: {}, rawBody: undefined, secret: undefined }],
])('finds %s (%#), and gives nothing away', async (cause, signer, receiver) => {
  const plain = { sender: stripe, secret, rawBody: compact }
  const headers = await sign({ ...plain, ...signer })
  const explanation = await explain({ ...plain, headers, ...receiver })
  expect(explanation.cause).toBe(cause)
  expect(explanation.message).not.toMatch(/[\w+/]{20}|Größe/)
})

it('needs an envelope for a sender of your own', async () => {
  const options = { sender: defineSender({ ...stripe, name: 'acme' }), secret, event: 'a' }
  await expect(createDelivery(options)).rejects.toThrow('Pass envelope')
  const delivery = await createDelivery({
    ...options,
    envelope: ({ event }) => ({ body: { event } }),
  })
  expect(delivery.rawBody).toBe('{"event":"a"}')
  expect(await verify({ ...options, ...delivery })).toEqual({ valid: true })
})
