import { inspect } from 'node:util'
import pino from 'pino'
import { describe, expect, it, onTestFinished, vi } from 'vitest'
import { PlugwireError } from '../src'
import { failure, mushiBody, mushiRequest, OK, SECRET, setUp } from './support'

describe('onOutcome', () => {
  it('hears of each request once', async () => {
    let time = Date.now()
    const { receiver, outcomes } = setUp({ now: () => time }, () => {
      time += 12
    })
    const request = mushiRequest()
    expect(receiver.precheck(request.headers)).toBeUndefined()
    await receiver(request)
    await receiver(request)
    expect(receiver.precheck({})).toEqual(failure(401, 'BAD_SIGNATURE'))
    const known = { status: 200, event: 'test.delivery', deliveryId: 'd-1' }
    expect(outcomes).toEqual([
      { outcome: 'handled', ...known, durationMs: 12 },
      { outcome: 'duplicate', ...known, durationMs: 0 },
      {
        outcome: 'rejected',
        status: 401,
        code: 'BAD_SIGNATURE',
        reason: 'missing_signature',
        durationMs: 0,
      },
    ])
  })

  it('cannot change the answer by failing, and nor can the logger', async () => {
    const fault = () => {
      throw new Error('fault')
    }
    for (const onOutcome of [fault, async () => fault()]) {
      const { receiver } = setUp({ onOutcome, logger: { warn: fault, error: fault } })
      expect(await receiver(mushiRequest())).toEqual(OK)
      expect((await receiver({ headers: {}, rawBody: '' })).status).toBe(401)
    }
  })
})

describe('the log', () => {
  it('gets the exception, through pino, and the caller gets only a code', async () => {
    const lines = []
    const logger = pino({}, { write: (line) => lines.push(JSON.parse(line)) })
    const { receiver } = setUp({ logger }, () => {
      throw new PlugwireError('BAD_SIGNATURE', 'from a nested call')
    })
    expect(await receiver(mushiRequest())).toEqual(failure(500, 'HANDLER_ERROR'))
    expect(lines).toMatchObject([
      {
        level: 50,
        code: 'HANDLER_ERROR',
        deliveryId: 'd-1',
        err: { message: 'from a nested call' },
      },
    ])
  })

  it('never holds a secret, a signature or a body', async () => {
    const { receiver, logger, outcomes } = setUp({ secret: `${SECRET} ` }, () => Promise.reject(1))
    const requests = [
      mushiRequest('{"confidential'),
      mushiRequest('{"confidential":1}'),
      mushiRequest(mushiBody({ data: 'confidential' })),
      { ...mushiRequest(), rawBody: 'confidential' },
    ]
    for (const request of requests) await receiver(request)
    expect(outcomes.map((one) => one.status)).toEqual([400, 400, 500, 401])
    const seen = inspect([logger.warn.mock.calls, logger.error.mock.calls, outcomes], { depth: 9 })
    expect(seen).not.toMatch(new RegExp(`confidential|${SECRET}|[\\da-f]{64}`))
  })

  it("is the console by default, with a request's text kept out of the message", async () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {})
    onTestFinished(() => error.mockRestore())
    const event = 'a\n[plugwire] %s'
    await setUp({ logger: undefined }, () => Promise.reject(1)).receiver(
      mushiRequest(mushiBody({ event })),
    )
    expect(error.mock.calls).toEqual([
      ['[plugwire] HANDLER_ERROR: The handler threw', expect.objectContaining({ event })],
    ])
  })
})
