import { describe, expect, it, vi } from 'vitest'
import { memoryStore } from '../src'
import {
  assertFields,
  buildStandardWebhooksHeaders,
  createPluginHandler,
  DEFAULT_TOLERANCE_MS,
  isKnownEvent,
  parseEvent,
  safeParseInbound,
  signPayload,
  validatePluginManifest,
  verifySignature,
  verifyStandardWebhooksSignature,
} from '../src/mushi'
import { failure, hmac, mushiBody, mushiRequest, OK, SECRET, spyLogger } from './support'

describe('createPluginHandler', () => {
  function setUp(options) {
    const run = vi.fn()
    const logger = spyLogger()
    const receiver = createPluginHandler({ secret: SECRET, on: { '*': run }, logger, ...options })
    return { receiver, run, logger }
  }
  const over = (ids) => ({ has: async (id) => ids.has(id), remember: async (id) => ids.add(id) })

  it('keys a dedupStore on the bare id, and writes it only after success', async () => {
    const ids = new Set(['d-0'])
    const { receiver, run } = setUp({ dedupStore: over(ids) })
    expect(await receiver(mushiRequest(mushiBody({ deliveryId: 'd-0' })))).toEqual(OK)
    expect(run).not.toHaveBeenCalled()
    run.mockRejectedValueOnce(new Error('down'))
    await receiver(mushiRequest())
    expect([...ids]).toEqual(['d-0'])
    await receiver(mushiRequest())
    expect([...ids]).toEqual(['d-0', 'd-1'])
  })

  it('runs simultaneous copies once with a dedupStore', async () => {
    const { receiver, run } = setUp({ dedupStore: over(new Set()) })
    await Promise.all(Array.from({ length: 50 }, () => receiver(mushiRequest())))
    expect(run).toHaveBeenCalledOnce()
  })

  it('gives 503 when has fails and 200 when remember fails, and repeats no work', async () => {
    const has = vi.fn(() => false).mockRejectedValueOnce(new Error('down'))
    const remember = () => Promise.reject(new Error('down'))
    const { receiver, run } = setUp({ dedupStore: { has, remember } })
    expect(await receiver(mushiRequest())).toEqual(failure(503, 'UNAVAILABLE'))
    expect(await receiver(mushiRequest())).toEqual(OK)
    expect(await receiver(mushiRequest())).toEqual(OK)
    expect(run).toHaveBeenCalledOnce()
  })

  it('checks the project in the signed body', async () => {
    const { receiver, logger } = setUp({ projectId: 'P-1\n' })
    const foreign = mushiRequest(mushiBody({ projectId: 'p-2' }))
    foreign.headers['x-mushi-project'] = 'p-1'
    expect(await receiver(foreign)).toEqual(failure(401, 'BAD_SIGNATURE'))
    expect(logger.warn.mock.calls[0][1]).toContain('wrong_project')
    expect(await receiver(mushiRequest())).toEqual(OK)
  })

  it.each([
    [{ secret: '' }, 'secret'],
    [{ projectId: '' }, 'projectId'],
    [{ dedupStore: {} }, 'has(id)'],
    [{ dedupStore: over(new Set()), store: memoryStore() }, 'not both'],
  ])('refuses bad options %#', (options, message) => {
    expect(() => setUp(options)).toThrow(message)
  })
})

describe('signing helpers', () => {
  const nowMs = 1_800_000_000_123
  const header = `t=${nowMs},v1=${hmac(SECRET, `${nowMs}.`, 'é')}`
  const input = { rawBody: 'é', header, secret: SECRET, nowMs }

  it('signs and verifies X-Mushi-Signature', () => {
    expect(signPayload(SECRET, 'é', nowMs)).toBe(header)
    expect(verifySignature(input)).toStrictEqual({ ok: true, timestamp: nowMs })
    expect(
      verifySignature({ ...input, nowMs: undefined, header: signPayload(SECRET, 'é') }).ok,
    ).toBe(true)
    expect(verifySignature({ ...input, nowMs: nowMs + DEFAULT_TOLERANCE_MS }).ok).toBe(true)
    expect(() => signPayload('', 'é')).toThrow('secret')
  })

  it('keeps the window inclusive for every tolerance', () => {
    for (let toleranceMs = 0; toleranceMs < 2000; toleranceMs++) {
      expect(verifySignature({ ...input, toleranceMs, nowMs: nowMs + toleranceMs }).ok).toBe(true)
    }
  })

  it.each([
    [{ header: null }, 'missing_header'],
    [{ header: 'sha256=ab' }, 'malformed_header'],
    [{ header: 't=now,v1=ab' }, 'malformed_header'],
    [{ nowMs: nowMs - DEFAULT_TOLERANCE_MS - 1 }, 'expired'],
    [{ nowMs: nowMs + 11, toleranceMs: 10 }, 'expired'],
    [{ rawBody: 'e' }, 'mismatch'],
    [{ secret: '' }, 'missing_secret'],
  ])('refuses %j as %s', (change, reason) => {
    expect(verifySignature({ ...input, ...change })).toStrictEqual({ ok: false, reason })
  })

  it('signs and verifies the webhook-* headers, with the secret as text', () => {
    const secret = 'whsec_c2VjcmV0'
    const signature = `v1,${hmac(secret, 'd-1.1800000000.', 'é', 'base64')}`
    expect(buildStandardWebhooksHeaders(secret, 'é', 'd-1', 1_800_000_000)).toEqual({
      'webhook-id': 'd-1',
      'webhook-timestamp': '1800000000',
      'webhook-signature': signature,
    })
    const check = (change) =>
      verifyStandardWebhooksSignature({
        ...{ rawBody: 'é', secret, nowMs, webhookId: 'd-1', webhookTimestamp: '1800000000' },
        webhookSignature: `v1a,abc v1,${'A'.repeat(43)}= ${signature}`,
        ...change,
      })
    expect(check()).toStrictEqual({ ok: true, timestamp: 1_800_000_000_000 })
    for (const webhookSignature of ['unlabelled', 'v2,abc', 'v1,']) {
      expect(check({ webhookSignature }).reason).toBe('mismatch')
      expect(check({ webhookSignature, nowMs: 0 }).reason).toBe('expired')
    }
    expect(check({ webhookTimestamp: 'now' }).reason).toBe('malformed_header')
    expect(check({ webhookId: 'd-2' }).reason).toBe('mismatch')
    expect(check({ webhookId: undefined }).reason).toBe('missing_header')
    expect(check({ nowMs: nowMs + 2000, toleranceSecs: 1 }).reason).toBe('expired')
  })
})

it('parses events and knows their names', () => {
  expect(parseEvent(mushiBody())).toEqual({ ok: true, envelope: JSON.parse(mushiBody()) })
  expect(parseEvent('{')).toEqual({ ok: false, reason: 'invalid_json' })
  expect(parseEvent('{"event":"a"}')).toEqual({ ok: false, reason: 'invalid_envelope' })
  expect(['fix.applied', 'fix.undone', 'toString'].map(isKnownEvent)).toEqual([true, false, false])
})

describe('guards', () => {
  it('pass an object with the keys, null values included', () => {
    const data = { a: null, b: 0 }
    expect(safeParseInbound(data, ['a', 'b'])).toEqual({ ok: true, data })
    expect(() => assertFields(data, ['a', 'b'])).not.toThrow()
  })

  it.each([
    [null, 'Expected an object, got null'],
    [[], 'Expected an object, got array'],
    ['{"a":1}', 'Expected an object, got string'],
    [{}, 'Missing required fields: a, toString'],
  ])('refuse %j', (value, error) => {
    expect(safeParseInbound(value, ['a', 'toString'])).toEqual({ ok: false, error })
    expect(() => assertFields(value, ['a', 'toString'])).toThrow(new TypeError(error))
  })
})

describe('validatePluginManifest', () => {
  const oauth = {
    provider: 'acme',
    scopes: ['read'],
    authorizeUrl: 'https://acme.example/authorize',
    tokenUrl: 'https://acme.example/token',
  }
  const manifest = { slug: 'on-call', displayName: 'On call', tagline: 'Pages', subscribes: ['*'] }

  it('keeps a valid manifest whole', () => {
    const full = { ...manifest, oauth, publishes: [], icon: 'bell' }
    expect(validatePluginManifest(full)).toEqual({ ok: true, manifest: full })
  })

  it.each([
    [{ slug: 'On_Call', tagline: '' }, ['slug', 'tagline']],
    [{ slug: 'ab', displayName: 'x'.repeat(101) }, ['slug', 'displayName']],
    [{ subscribes: 'fix.applied', publishes: [1] }, ['subscribes', 'publishes']],
    [
      { oauth: { ...oauth, tokenUrl: 'javascript:1', pkce: 'yes' } },
      ['oauth.tokenUrl', 'oauth.pkce'],
    ],
    [{ oauth: null, notes: 'x'.repeat(32_000) }, ['oauth', 'manifest']],
  ])('names each faulty field %#', (change, paths) => {
    const { errors } = validatePluginManifest({ ...manifest, ...change })
    expect(errors.map((error) => error.split(' ')[0])).toEqual(paths)
  })

  it('asks for parsed JSON', () => {
    expect(validatePluginManifest(JSON.stringify(manifest)).errors[0]).toContain('parsed')
  })
})
