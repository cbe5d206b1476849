import { connect } from 'node:net'
import { Readable } from 'node:stream'
import { describe, expect, it, vi } from 'vitest'
import { defineSender } from '../src'
import { readRawBody as readOrReject } from '../src/node'
import { tether } from '../src/senders'
import { readRawBody, verifyTetherWebhook } from '../src/tether'
import { deferred, hmac, listen, SECRET, spyLogger, tetherBody, tetherRequest } from './support'

describe('verifyTetherWebhook', () => {
  const t = 1_800_000_000
  const input = (rawBody = tetherBody()) => ({
    ...tetherRequest(rawBody, { t }),
    secret: SECRET,
    now: () => t * 1000,
  })

  it('gives the exact success shape, synchronously', () => {
    expect(verifyTetherWebhook(input(Buffer.from(tetherBody())))).toStrictEqual({
      valid: true,
      event: 'session:created',
      payload: { lobbyId: 'l' },
      moduleId: 'm',
      timestamp: t,
    })
  })

  it('gives the seven reasons in order, as each fault is mended', () => {
    const call = { headers: {}, rawBody: '[]', now: () => t * 1000 }
    const mends = [
      () => Object.assign(call, { secret: SECRET }),
      () => Object.assign(call.headers, { 'X-Tether-Signature': 'ab' }),
      () => Object.assign(call.headers, { 'X-Tether-Timestamp': 'soon' }),
      () => Object.assign(call.headers, { 'X-Tether-Timestamp': '1' }),
      () => Object.assign(call.headers, { 'X-Tether-Timestamp': `${t}` }),
      () => Object.assign(call.headers, { 'X-Tether-Signature': hmac(SECRET, `${t}.`, '[]') }),
      () => {},
    ]
    const results = mends.map((mend) => {
      const result = verifyTetherWebhook(call)
      mend()
      return result
    })
    expect(results).toStrictEqual(
      [
        'missing_secret',
        'missing_signature',
        'missing_timestamp',
        'invalid_timestamp',
        'replay_window_exceeded',
        'signature_mismatch',
        'invalid_body',
      ].map((reason) => ({ valid: false, reason })),
    )
  })

  it.each([
    [undefined, 'missing_secret'],
    [null, 'missing_secret'],
    [{ ...input(), secret: [SECRET] }, 'missing_secret'],
    [{ ...input(), secret: ' ' }, 'missing_secret'],
    [{ ...input(), headers: null }, 'missing_signature'],
    [{ ...input(), rawBody: undefined }, 'invalid_body'],
    [{ ...input(), rawBody: JSON.parse(tetherBody()) }, 'invalid_body'],
    [input('nope'), 'invalid_body'],
    [input('{"payload":1}'), 'invalid_body'],
  ])('does not throw on bad input %#', (call, reason) => {
    expect(verifyTetherWebhook(call)).toEqual({ valid: false, reason })
  })

  it('takes a sender in place of the assumptions', () => {
    const sender = defineSender({
      ...tether,
      signedPrefix: () => '',
      readEvent: (body) => ({ event: body.type, data: body.data, moduleId: body.module }),
    })
    const rawBody = '{"type":"a","data":1,"module":"m"}'
    const call = input(rawBody)
    call.headers['x-tether-signature'] = hmac(SECRET, '', rawBody)
    expect(verifyTetherWebhook(call).valid).toBe(false)
    expect(verifyTetherWebhook({ ...call, sender })).toEqual({
      valid: true,
      event: 'a',
      payload: 1,
      moduleId: 'm',
      timestamp: t,
    })
  })
})

describe('readRawBody', () => {
  async function serve(options) {
    const logger = spyLogger()
    const started = deferred()
    const read = deferred()
    const url = await listen(async (request, response) => {
      started.resolve()
      read.resolve(await readRawBody(request, { logger, ...options }))
      response.end()
    })
    return { url, logger, started: started.promise, body: read.promise }
  }

  it('gives the bytes as a Buffer', async () => {
    const { url, body } = await serve()
    await fetch(url, { method: 'POST', body: Uint8Array.of(0xef, 0xbb, 0xbf, 0xff) })
    expect(await body).toStrictEqual(Buffer.of(0xef, 0xbb, 0xbf, 0xff))
  })

  it('logs an oversized body and gives an empty one', async () => {
    const { url, logger, body } = await serve({ maxBodyBytes: 3 })
    await fetch(url, { method: 'POST', body: 'four' })
    expect(await body).toHaveLength(0)
    expect(logger.warn.mock.calls[0][1]).toContain('BODY_TOO_LARGE')
  })

  it('logs a hang-up and gives an empty body', async () => {
    const { url, logger, started, body } = await serve()
    const socket = connect(new URL(url).port, '127.0.0.1')
    socket.write('POST / HTTP/1.1\r\nHost: a\r\nContent-Length: 9\r\n\r\nhalf')
    await started
    socket.destroy()
    expect(await body).toHaveLength(0)
    expect(logger.warn.mock.calls[0][1]).toContain('BODY_INCOMPLETE')
  })

  it('gives an empty body for something that is not a request', async () => {
    expect(await readRawBody(undefined, { logger: spyLogger() })).toHaveLength(0)
  })

  it('rejects with the cause in its core/node form', async () => {
    const stream = Readable.from(['ab', 'cd'])
    await expect(readOrReject(stream, { maxBodyBytes: 3 })).rejects.toMatchObject({
      code: 'BODY_TOO_LARGE',
    })
  })

  it('gives up on a body that stalls for 60 s, and drops it 5 s later', async () => {
    vi.useFakeTimers()
    const stream = new Readable({ read() {} })
    const result = readOrReject(stream).catch((error) => error.code)
    await vi.advanceTimersByTimeAsync(65_000)
    vi.useRealTimers()
    expect(await result).toBe('BODY_INCOMPLETE')
    expect(stream.destroyed).toBe(true)
  })
})
