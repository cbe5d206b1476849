import { expect, it } from 'vitest'
import { folderWith, plugwire, SAVED } from '../support/cli'
import { envelope, SECRET, signed } from '../support/deliveries'

const ARRIVED = Date.parse('2026-01-31T09:30:00Z')
const BODY = JSON.stringify(envelope())
const signedThen = (body = BODY) => signed(body, { now: () => ARRIVED })

function raw({ headers, rawBody }, more = { 'Content-Length': Buffer.byteLength(rawBody) }) {
  const all = { Date: new Date(ARRIVED).toUTCString(), ...headers, ...more }
  const lines = Object.entries(all).map((pair) => pair.join(': '))
  return ['POST /hook HTTP/1.1', ...lines, '', rawBody].join('\r\n')
}

function har(...deliveries) {
  const entries = deliveries.map(({ headers, rawBody, url = 'https://example.com/hook' }) => ({
    startedDateTime: new Date(ARRIVED).toISOString(),
    request: {
      url,
      headers: Object.entries(headers).map(([name, value]) => ({ name, value })),
      postData: { text: rawBody },
    },
  }))
  return JSON.stringify({ log: { entries } }, null, 2)
}

function lambda({ headers, rawBody }) {
  const body = Buffer.from(rawBody).toString('base64')
  const event = { headers, body, isBase64Encoded: true, requestContext: { timeEpoch: ARRIVED } }
  return JSON.stringify(event, null, 2)
}

const explain = (capture, flags = '') =>
  plugwire(`explain capture --sender mushi --json${flags}`, { cwd: folderWith({ capture }) })

const FORMATS = Object.entries({ raw, har, lambda })

it.each(FORMATS.flatMap(([name, write]) => SAVED.map((saved) => [name, ...saved, write])))(
  'reads %s in %s, as of when it arrived',
  async (_, __, save, write) => {
    const { code, json } = await explain(save(write(await signedThen())))
    expect([code, json.cause]).toEqual([0, 'valid'])
  },
)

it.each(FORMATS)('finds JSON that was written again, in %s', async (_, write) => {
  const rawBody = JSON.stringify(JSON.parse(BODY), null, 2)
  const { code, json } = await explain(write({ ...(await signedThen()), rawBody }))
  expect([code, json.cause]).toEqual([1, 'body_reserialized'])
})

it.each([
  ['line ends', '{\r\n"a":\n1\r\n\r\n}\n'],
  ['byte-order mark', '\uFEFF{}'],
  ['bytes that are not UTF-8', Buffer.from([0x7b, 0xff, 0x7d])],
])("keeps a body's %s", async (_, body) => {
  const head = raw({ ...(await signedThen(body)), rawBody: '' }, {})
  const { json } = await explain(Buffer.concat([Buffer.from(head), Buffer.from(body)]))
  expect(json.cause).toBe('valid')
})

it("leaves out an editor's last line break only where Content-Length does", async () => {
  const delivery = await signedThen()
  expect((await explain(`${raw(delivery)}\n`)).json.cause).toBe('valid')
  expect((await explain(`${raw(delivery, {})}\n`)).json.cause).toBe('body_newline')
})

it('joins chunks', async () => {
  const rawBody = '3\r\n{"a\r\n4\r\n":1}\r\n0\r\n\r\n'
  const capture = raw(
    { ...(await signedThen('{"a":1}')), rawBody },
    { 'Transfer-Encoding': 'chunked' },
  )
  expect((await explain(capture)).json.cause).toBe('valid')
})

it('asks for the time if the capture has none', async () => {
  const capture = raw(await signedThen()).replace(/Date: .*\r\n/, '')
  const { json } = await explain(capture)
  expect(json).toMatchObject({ cause: 'clock_skew', notes: [expect.stringContaining('--at')] })
  expect((await explain(capture, ' --at 2026-01-31T09:31:00Z')).json.cause).toBe('valid')
})

it("judges each of a HAR file's deliveries, and none of its other requests", async () => {
  const good = await signedThen()
  const other = { headers: {}, rawBody: 'a=1', url: 'https://example.com/login' }
  const { code, json, out } = await explain(har(other, good, { ...good, headers: {} }))
  expect([code, ...json.deliveries.map(({ cause }) => cause)]).toEqual([1, 'valid', 'unknown'])
  expect(json.skipped).toBe(1)
  expect(out).not.toContain(SECRET)
})

it('keeps a cause whole, though the secret is a part of its name', async () => {
  const capture = raw(await signed(BODY, { now: () => ARRIVED, secret: '"secret"' }))
  expect((await explain(capture, ' --secret secret')).json.cause).toBe('secret_quoted')
})

it.each([
  ['', 'capture is empty'],
  [BODY, 'A capture needs its headers too'],
  ['POST / HTTP/1.1\nsome words\n\n{}', 'line 2 is not a header'],
  ['{"log":{"entries":[{}]}}', 'broken HAR file, at log.entries[0].request'],
])('names what is wrong with file %#', async (capture, message) => {
  const { code, err } = await explain(capture)
  expect(code).toBe(2)
  expect(err).toContain(message)
})
