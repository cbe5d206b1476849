// The behaviour that every adapter shares.
import { setTimeout as sleep } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { reply } from '@plugwire/core'
import { mushi, tether } from '@plugwire/core/senders'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { brief, openRequest, post } from './support/clients'
import { DATA, envelope, signed, spyReceiver, tampered } from './support/deliveries'
import { ADAPTERS, SERVERS } from './support/servers'

const mapHeaders = (request, change) => ({
  ...request,
  headers: Object.fromEntries(
    Object.entries(request.headers).map(([name, value]) =>
      name.startsWith('x-') ? change(name, value) : [name, value],
    ),
  ),
})

const typed = (type) => (request) => {
  const { 'content-type': _, ...headers } = request.headers
  return {
    ...request,
    headers: type === undefined ? headers : { ...headers, 'content-type': type },
  }
}

const BODY_FORMS = {
  'with a byte-order mark': (value) => Buffer.from(`\uFEFF${JSON.stringify(value)}`),
  'pretty-printed with CRLF': (value) => JSON.stringify(value, null, 2).replaceAll('\n', '\r\n'),
  'with invalid UTF-8': (value) =>
    Buffer.concat([
      Buffer.from('{"x":"\xff",', 'latin1'),
      Buffer.from(JSON.stringify(value).slice(1)),
    ]),
  'of 2 MiB': (value) => JSON.stringify({ ...value, padding: 'x'.repeat(2 ** 21) }),
}

const REQUEST_FORMS = {
  'with no content type': typed(undefined),
  'with an empty content type': typed(''),
  'with a malformed content type': typed('json;;'),
  'as a form': typed('application/x-www-form-urlencoded'),
  'with a wrong charset': typed('text/plain; charset=utf-16'),
  'chunked inside a character': (request) => {
    const bytes = Buffer.from(request.rawBody)
    const at = bytes.indexOf('💥') + 2
    return { ...request, chunks: [bytes.subarray(0, at), bytes.subarray(at)] }
  },
  'with upper-case names': (request) => mapHeaders(request, (n, v) => [n.toUpperCase(), v]),
  'with repeated headers': (request) => mapHeaders(request, (n, v) => [n, [v, v]]),
  'with joined headers': (request) => mapHeaders(request, (n, v) => [n, `${v}, ${v}`]),
  'with upper-case hex': (request) =>
    mapHeaders(request, (n, v) => [n, v.replace(/[\da-f]{64}/, (hex) => hex.toUpperCase())]),
}

const FORGERIES = {
  truncated: (value) => value.replace(/([\da-f]{60})[\da-f]{4}/, '$1'),
  'not hex': (value) => value.replace(/[\da-f]{64}/, 'z'.repeat(64)),
  huge: (value) => value.replace(/[\da-f]{64}/, 'a'.repeat(8000)),
  '1e9': (value) => value.replace(/^(t=)?\d+/, '$11e9'),
  '-1': (value) => value.replace(/^(t=)?\d+/, '$1-1'),
}

describe.each(ADAPTERS)('%s', (_name, connect) => {
  async function setUp(options) {
    const parts = spyReceiver(options)
    return { ...parts, send: await connect(parts.receiver) }
  }

  describe.each([mushi, tether])('$name', (sender) => {
    const fresh = (options) => signed(undefined, { sender, ...options })

    it('handles a delivery once, and answers in JSON', async () => {
      const { send, handler, outcomes } = await setUp({ sender })
      const request = await fresh()
      for (const answer of [await send(request), await send(request)]) {
        expect(answer).toMatchObject({ status: 200, text: '{"ok":true}' })
        expect(answer.headers['content-type']).toContain('application/json')
      }
      expect(handler.mock.calls).toMatchObject([[{ data: DATA }, { context: expect.any(Object) }]])
      expect(outcomes).toEqual(['handled', 'duplicate'])
    })

    it('treats every form of a request like the clean one', async () => {
      const { send, handler } = await setUp({ sender })
      const check = async (form, request) => {
        handler.mockClear()
        expect(brief(await send(request)), form).toBe('200')
        expect(handler.mock.calls[0][0].data, form).toEqual(DATA)
      }
      for (const [form, write] of Object.entries(BODY_FORMS)) {
        await check(form, await signed(write(envelope()), { sender }))
      }
      for (const [form, change] of Object.entries(REQUEST_FORMS)) {
        await check(form, change(await fresh()))
      }
    })

    it('answers 401, and no more, to whatever is not genuine and fresh', async () => {
      const { send, handler, outcomes } = await setUp({ sender })
      const good = await fresh()
      const requests = [
        tampered(good),
        { ...good, rawBody: '' },
        { ...good, headers: {} },
        await fresh({ secret: 'another' }),
        await fresh({ now: () => Date.now() - 302_000 }),
        await fresh({ now: () => Date.now() + 86_400_000 }),
        ...Object.values(FORGERIES).map((forge) => mapHeaders(good, (n, v) => [n, forge(v)])),
      ]
      for (const request of requests) {
        expect(await send(request)).toMatchObject({
          status: 401,
          text: '{"ok":false,"error":{"code":"BAD_SIGNATURE"}}',
        })
      }
      expect(handler).not.toHaveBeenCalled()
      expect(outcomes).toHaveLength(requests.length)
    })
  })

  it('answers unreadable, unknown, compressed and oversized bodies by the table', async () => {
    const { send, handler, logger } = await setUp({ maxBodyBytes: 200 })
    const zipped = await signed(gzipSync('{}'))
    zipped.headers['content-encoding'] = 'gzip'
    const sized = (size) => signed('{"event":"a","deliveryId":"1"}'.padEnd(size))
    const answers = []
    for (const request of [
      await signed('{'),
      await signed('{}'),
      await signed(JSON.stringify(envelope({ event: '__proto__' }))),
      zipped,
      await sized(200),
      await sized(201),
    ]) {
      answers.push(brief(await send(request)))
    }
    expect(answers).toEqual([
      '400 INVALID_JSON',
      '400 INVALID_ENVELOPE',
      '200',
      '415 UNSUPPORTED_ENCODING',
      '200',
      '413 BODY_TOO_LARGE',
    ])
    expect(handler).not.toHaveBeenCalled()
    expect(logger.warn.mock.calls.at(-1)[1]).toContain('maxBodyBytes (200)')
  })

  it('hides a failure, and runs the handler again on the retry', async () => {
    const { send, handler } = await setUp()
    handler.mockRejectedValueOnce(new Error('private detail'))
    const first = await signed(undefined, { now: () => Date.now() - 30_000 })
    expect(await send(first)).toMatchObject({
      status: 500,
      text: '{"ok":false,"error":{"code":"HANDLER_ERROR"}}',
    })
    expect(brief(await send(await signed(first.rawBody)))).toBe('200')
    expect(handler).toHaveBeenCalledTimes(2)
  })

  it('runs 50 simultaneous copies once', async () => {
    const { send, handler } = await setUp()
    const answers = []
    handler.mockImplementation(() => vi.waitUntil(() => answers.length === 49, 10_000))
    const request = await signed()
    await Promise.all(Array.from({ length: 50 }, async () => answers.push(await send(request))))
    expect(answers.map(brief)).toEqual([...Array(49).fill('503 IN_PROGRESS'), '200'])
    expect(answers[0].headers['retry-after']).toBe('5')
    expect(handler).toHaveBeenCalledOnce()
  })

  it.each([
    [reply({ a: 1 }, { status: 201, headers: { 'X-A': 'b' } }), 201, '{"a":1}', { 'x-a': 'b' }],
    [reply('<b>'), 200, '<b>', { 'content-type': 'text/plain; charset=utf-8' }],
    [
      reply('a,b', { headers: { 'Content-Type': 'text/csv' } }),
      200,
      'a,b',
      { 'content-type': 'text/csv' },
    ],
    [reply('dropped', { status: 204 }), 204, '', {}],
    [reply(), 200, '', {}],
  ])('sends reply %#', async (returned, status, text, headers) => {
    const { send, handler } = await setUp()
    handler.mockReturnValue(returned)
    expect(await send(await signed())).toMatchObject({ status, text, headers })
  })

  it('tells a verified request that asks what became of it', async () => {
    const { send } = await setUp()
    const outcomeOf = async ({ headers, rawBody }, debug = '1') => {
      const answer = await send({ rawBody, headers: { ...headers, 'plugwire-debug': debug } })
      return answer.headers['plugwire-outcome']
    }
    const request = await signed()
    expect([
      await outcomeOf(request),
      await outcomeOf(request),
      await outcomeOf(await signed(JSON.stringify(envelope({ event: 'other' })))),
      await outcomeOf(request, '0'),
      await outcomeOf(tampered(request)),
    ]).toEqual(['handled', 'duplicate', 'ignored', undefined, undefined])
  })

  it('answers the running delivery, and 503 to the next, once it is closing', async () => {
    const { send, receiver, handler } = await setUp()
    let late = null
    handler.mockImplementation(async () => {
      receiver.close()
      late = await send(await signed())
    })
    expect(brief(await send(await signed()))).toBe('200')
    expect(brief(late)).toBe('503 UNAVAILABLE')
  })

  it.each([
    ['rejects', () => Promise.reject(new Error('private detail'))],
    ["gives what can't be written", async () => ({ status: 200, body: 1n })],
  ])('answers 500 if a wrapper around the receiver %s', async (_how, wrapper) => {
    const errors = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => errors.mockRestore())
    const send = await connect(Object.assign(wrapper, spyReceiver().receiver))
    expect((await send(await signed())).status).toBe(500)
  })

  it('refuses options in place of a receiver', async () => {
    await expect(async () => connect({ secret: 's' })).rejects.toThrow('createReceiver')
  })
})

describe.each(SERVERS)('%s, on a body that never ends', (_name, serve) => {
  async function open(headers) {
    const parts = spyReceiver({ maxBodyBytes: 1000 })
    const port = await serve(parts.receiver)
    const stillServes = async () => expect(brief(await post(port, await signed()))).toBe('200')
    return { ...parts, ...openRequest(port, headers), port, stillServes }
  }

  it('answers from the headers when they rule the request out', async () => {
    const unsigned = await open({ 'content-length': 999 })
    expect(await unsigned.status).toBe(401)
    const declared = await open({ ...(await signed()).headers, 'content-length': 1e9 })
    expect(await declared.status).toBe(413)
    expect(declared.outcomes).toEqual(['BODY_TOO_LARGE'])
  })

  it('answers 413 as soon as a streamed body passes the limit', async () => {
    const { socket, status, outcomes, stillServes } = await open({
      ...(await signed()).headers,
      'transfer-encoding': 'chunked',
    })
    socket.write(`400\r\n${'x'.repeat(0x400)}\r\n`)
    expect(await status).toBe(413)
    expect(outcomes).toEqual(['BODY_TOO_LARGE'])
    await stillServes()
  })

  it('lives through a hang-up', async () => {
    const { headers } = await signed()
    const { socket, outcomes, stillServes } = await open({ ...headers, 'content-length': 999 })
    socket.write('{"half":')
    await sleep(50)
    socket.destroy()
    await vi.waitFor(() => expect(outcomes).toEqual(['BODY_INCOMPLETE']), 5000)
    await stillServes()
  })

  it('gets its 413 to a client that is still uploading', async () => {
    const { port } = await open({ 'content-length': 0 })
    expect(brief(await post(port, await signed(Buffer.alloc(8e6))))).toBe('413 BODY_TOO_LARGE')
  })
})
