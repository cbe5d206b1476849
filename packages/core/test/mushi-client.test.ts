import { text } from 'node:stream/consumers'
import { inspect } from 'node:util'
import { describe, expect, it } from 'vitest'
import { createMushiClient, MushiPluginApiError, withRetry } from '../src/mushi'
import { listen, spyLogger } from './support'

const ROW = { ok: true, data: { id: 'r1', status: 'new' } }
const json = (status, body, headers) => (response) =>
  response.writeHead(status, headers).end(JSON.stringify(body))

async function setUp(answer = json(200, ROW), options = {}) {
  const calls = []
  const headers = []
  const url = await listen(async (request, response) => {
    const body = await text(request)
    calls.push([request.method, request.url, ...(body ? [JSON.parse(body)] : [])])
    headers.push(request.headers)
    answer(response)
  })
  const logger = spyLogger()
  const settings = { apiKey: 'key\n', projectId: 'p-1', baseUrl: `${url}/api/`, logger }
  return { client: createMushiClient({ ...settings, ...options }), calls, headers, logger }
}

const SYNC = '/api/v1/sync/reports/r1'
const ADMIN = '/api/v1/admin/reports/r1'
const quickly = { baseDelayMs: 1, maxDelayMs: 1, maxAttempts: 3 }

describe('routes', () => {
  it('sends the key and project, and gives the whole envelope', async () => {
    const { client, calls, headers } = await setUp()
    expect(await client.fetchReport('r1')).toEqual(ROW)
    expect(calls).toEqual([['GET', SYNC]])
    expect(headers[0]).toMatchObject({ 'x-mushi-api-key': 'key', 'x-mushi-project': 'p-1' })
  })

  it.each([
    [
      (client) => client.comment('r1', 'Hi', { visibleToReporter: true, authorName: 'Bot' }),
      [['POST', `${SYNC}/reply`, { message: 'Hi', author_name: 'Bot' }]],
    ],
    [(client) => client.setStatus('r1', 'triaged'), [['PATCH', SYNC, { status: 'triaged' }]]],
    [
      (client) => client.setStatus('r1', 'dismissed', 'Spam'),
      [['PATCH', SYNC, { status: 'dismissed', note: 'Spam' }]],
    ],
    [
      (client) => client.setStatus('r1', 'fixing', 'Mine'),
      [
        ['PATCH', ADMIN, { status: 'fixing' }],
        ['PATCH', SYNC, { note: 'Mine' }],
      ],
    ],
    [
      (client) => client.reclassify('r1', { severity: 'low' }),
      [['PATCH', SYNC, { severity: 'low' }]],
    ],
    [
      (client) => client.reclassify('r1', { severity: 'low', category: 'bug' }),
      [['PATCH', ADMIN, { severity: 'low', category: 'bug' }]],
    ],
    [(client) => client.raw('patch', '/v1/x?y=1', [1]), [['PATCH', '/api/v1/x?y=1', [1]]]],
    [(client) => client.fetchReport('../a?b#c'), [['GET', '/api/v1/sync/reports/..%2Fa%3Fb%23c']]],
  ])('%s', async (call, expected) => {
    const { client, calls } = await setUp()
    await call(client)
    expect(calls).toEqual(expected)
  })

  it('keeps private comments off the reply route, with one warning', async () => {
    const { client, calls, logger } = await setUp()
    await client.comment('r1', 'Private')
    await client.comment('r1', 'Private', { visibleToReporter: false })
    await client.comment('r1', 'Private', { visibleToReporter: 'false' })
    expect(calls).toEqual(Array(3).fill(['PATCH', SYNC, { note: 'Private' }]))
    expect(logger.warn.mock.calls).toEqual([[{}, expect.stringContaining('may discard')]])
  })

  it.each([
    [(client) => client.fetchReport('..'), 'report id'],
    [(client) => client.comment(undefined, 'a'), 'report id'],
    [(client) => client.comment('r1', 'a'.repeat(2001)), '2000'],
    [(client) => client.comment('r1', '', { visibleToReporter: true }), '10000'],
    [(client) => client.reclassify('r1', {}), 'severity'],
    [(client) => client.raw('GET', 'v1/x'), "start with '/'"],
  ])('refuses %s before sending', async (call, message) => {
    const { client, calls } = await setUp()
    await expect(call(client)).rejects.toThrow(message)
    expect(calls).toEqual([])
  })

  it('refuses a missing or broken key without quoting it', async () => {
    await expect(setUp(undefined, { apiKey: undefined })).rejects.toThrow('apiKey')
    const error = await setUp(undefined, { apiKey: 'hunter\n2' }).catch((thrown) => thrown)
    expect(error.code).toBe('INVALID_ARGUMENT')
    expect(inspect(error)).not.toContain('hunter')
  })
})

describe('failures', () => {
  it("throws Mushi's error, which withRetry does not repeat", async () => {
    const body = { ok: false, error: { code: 'NOT_FOUND', message: 'No report' } }
    const { client, calls } = await setUp(json(404, body))
    const error = await withRetry(() => client.fetchReport('r1'), quickly).catch((e) => e)
    expect(error).toBeInstanceOf(MushiPluginApiError)
    expect(error).toMatchObject({ status: 404, code: 'NOT_FOUND', body })
    expect(calls).toHaveLength(1)
  })

  it.each([
    ['a 500', json(500, { ok: false })],
    ['a dropped connection', (response) => response.destroy()],
    ['no answer', () => {}],
    ['half an answer', (response) => response.write('{')],
  ])('after %s, lets withRetry repeat a read but not a write', async (_name, answer) => {
    const { client, calls } = await setUp(answer, { timeoutMs: 300 })
    const write = () => client.comment('r1', 'Hi', { visibleToReporter: true })
    await expect(withRetry(write, quickly)).rejects.toMatchObject({ retryable: false })
    await expect(withRetry(() => client.fetchReport('r1'), quickly)).rejects.toThrow('Mushi')
    expect(calls.map(([method]) => method)).toEqual(['POST', 'GET', 'GET', 'GET'])
  })

  it('lets withRetry repeat a write that was refused with 429', async () => {
    const { client, calls } = await setUp(json(429, {}, { 'retry-after': '0' }))
    await expect(withRetry(() => client.setStatus('r1', 'new'))).rejects.toThrow('429')
    expect(calls).toHaveLength(4)
  })

  it('does not follow a redirect with the key', async () => {
    const { client, calls } = await setUp(json(307, {}, { location: '/elsewhere' }))
    await expect(client.fetchReport('r1')).rejects.toMatchObject({ status: 307 })
    expect(calls).toHaveLength(1)
  })

  it('refuses a 200 that is a web page, and an answer over 5 MiB', async () => {
    const page = await setUp((response) => response.end('<html>'))
    await expect(page.client.fetchReport('r1')).rejects.toMatchObject({ body: '<html>' })
    const huge = await setUp((response) => response.end(Buffer.alloc(6e6)))
    await expect(huge.client.fetchReport('r1')).rejects.toThrow('5 MiB')
  })

  it("stops on the caller's signal, and times out a fetchImpl that ignores it", async () => {
    const controller = new AbortController()
    const { client } = await setUp(() => controller.abort('stop'))
    await expect(client.fetchReport('r1', { signal: controller.signal })).rejects.toBe('stop')
    const deaf = await setUp(undefined, { fetchImpl: () => new Promise(() => {}), timeoutMs: 5 })
    await expect(deaf.client.fetchReport('r1')).rejects.toThrow('timed out after 5 ms')
  })
})
