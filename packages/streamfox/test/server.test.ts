import { Hono } from 'hono'
import { describe, expect, it } from 'vitest'
import { createServer, definePlugin, ProtocolError, settings } from '../src'
import { HTTP, INFO, refusal, setUp, VERSION } from './support'

const META = '/meta/movie/tt1'
const CORS = { 'access-control-allow-origin': '*', 'access-control-expose-headers': 'x-trace-id' }

it("sends a handler's answer with its version, its cache header and the caller's trace id", async () => {
  const { get, handler } = setUp()
  const answer = Object.freeze({
    item: null,
    extra: 1,
    cache: { maxAgeSeconds: 0, staleWhileRevalidateSeconds: 5, staleIfErrorSeconds: 9 },
  })
  handler.mockResolvedValue(answer)
  const { body, headers } = await get(`${META}?traceID=second`, {
    headers: { 'X-Trace-Id': 'first' },
  })
  expect(body).toEqual({ ...answer, schemaVersion: VERSION })
  expect(headers).toEqual({
    ...CORS,
    'x-trace-id': 'first',
    'content-type': 'application/json; charset=utf-8',
    'cache-control': 'max-age=0, stale-while-revalidate=5, stale-if-error=9, public',
  })
  expect({ ...handler.mock.lastCall[1] }).toEqual({
    traceId: 'first',
    headers: { 'x-trace-id': 'first' },
    request: expect.any(Request),
    settings: {},
  })
})

it.each([
  ['?traceID=mine&sort=1', /^mine$/],
  ['?traceID=a%0d%0ab&sort=1', /^[\da-f-]{36}$/],
  [`?${'a'.repeat(9000)}`, /^[\da-f-]{36}$/],
])('gives an error one trace id, in its body and its header (%#)', async (query, id) => {
  const { body, headers } = await setUp().get(META + query)
  expect(headers).toMatchObject({ ...CORS, 'x-trace-id': body.error.traceId })
  expect(body.error.traceId).toMatch(id)
})

it.each([
  [{ url: 'https://example.com' }, 307, 'https://example.com'],
  [
    { url: 'https://example.com/größe ☃', status: 302 },
    302,
    'https://example.com/gr%C3%B6%C3%9Fe%20%E2%98%83',
  ],
])('redirects on %j', async (redirect, status, location) => {
  const { get, handler } = setUp()
  handler.mockResolvedValue({ redirect, cache: { maxAgeSeconds: 9 } })
  const answer = await get(META)
  expect(answer).toMatchObject({ status, text: '', headers: { location } })
  expect(answer.headers).not.toHaveProperty('cache-control')
})

describe('a handler that fails', () => {
  it.each([
    new Error('the secret'),
    'the secret',
    { code: 'NO_HANDLER', message: 'the secret' },
    undefined,
  ])('is logged and not quoted, when it throws %o', async (err) => {
    const { get, handler, logger } = setUp()
    handler.mockRejectedValue(err)
    const { status, body, text } = await get(`${META}?key=hunter2`)
    expect([status, body.error.code, text.includes('secret')]).toEqual([
      500,
      'INTERNAL_ERROR',
      false,
    ])
    expect(logger.error.mock.calls).toEqual([
      [{ traceId: body.error.traceId, path: META, err }, 'INTERNAL_ERROR'],
    ])
  })

  it.each([
    [429, 429, { wait: 1 }, { wait: 1 }],
    [200, 500, { big: 1n }, undefined],
  ])('keeps its own ProtocolError of status %i', async (status, sent, details, shown) => {
    const { get, handler } = setUp()
    handler.mockRejectedValue(
      new ProtocolError({ code: 'REQUEST_INVALID', message: 'Slow down', details }, status),
    )
    const answer = await get(META)
    expect([answer.status, answer.body.error.message, answer.body.error.details]).toEqual([
      sent,
      'Slow down',
      shown,
    ])
  })

  it.each([
    ['The response', undefined],
    ['The response', { streams: [], extra: 1n, cache: { maxAgeSeconds: 9 } }],
    ['streams[1].transport.kind', { streams: [HTTP, { transport: { kind: 'youtube', id: 'a' } }] }],
  ])('gets RESPONSE_INVALID at %s', async (key, answer) => {
    const { get, handler } = setUp()
    handler.mockResolvedValue(answer)
    const { status, body, headers } = await get('/stream/movie/tt1')
    expect([status, body.error.code, body.error.details.key]).toEqual([
      500,
      'RESPONSE_INVALID',
      key,
    ])
    expect(headers).not.toHaveProperty('cache-control')
  })

  it('gets 504 after timeoutMs', async () => {
    const { get, handler } = setUp({ timeoutMs: 20 })
    handler.mockReturnValue(new Promise(() => {}))
    expect((await get(META)).status).toBe(504)
  })
})

it('keeps a password out of all that is published, and its URL out of shared caches', async () => {
  const field = settings.password('token', {
    queryParam: 't',
    required: true,
    defaultValue: 'hunter2',
  })
  const { get, handler, plugin } = setUp({ definition: { configuration: { fields: [field] } } })
  for (const path of ['/manifest', '/studio-config', '/']) {
    expect((await get(path)).text).toSatisfy(
      (text) => text.includes('token') && !text.includes('hunter2'),
    )
  }
  expect(JSON.stringify(plugin.manifest)).not.toContain('hunter2')

  handler.mockResolvedValue({ item: null, cache: { maxAgeSeconds: 9 } })
  expect((await get(META)).headers['cache-control']).toBe('max-age=9, public')
  expect(handler.mock.lastCall[1].settings).toEqual({ token: 'hunter2' })
  expect((await get(`${META}?t=&%74=mine`)).headers['cache-control']).toBe('max-age=9, private')
})

describe('routes', () => {
  it.each(['/manifest.json', '/manifest/', `${META}/`, '/meta/movie', '/assets/a.js'])(
    '%s is a JSON 404',
    async (path) => {
      expect(await setUp().get(path)).toMatchObject({
        status: 404,
        headers: CORS,
        body: { error: { code: 'NO_HANDLER' } },
      })
    },
  )

  it.each(['/', '/manifest', '/studio-config', META])(
    '%s takes HEAD and a preflight, and no POST',
    async (path) => {
      const { get } = setUp()
      expect(await get(path, { method: 'HEAD' })).toMatchObject({ status: 200, text: '' })
      expect(await get(path, { method: 'POST' })).toMatchObject({
        status: 405,
        headers: { allow: 'GET, HEAD, OPTIONS' },
        body: { error: { code: 'REQUEST_INVALID' } },
      })
      expect(
        await get(path, {
          method: 'OPTIONS',
          headers: { 'access-control-request-headers': 'x-a' },
        }),
      ).toMatchObject({
        status: 204,
        headers: { ...CORS, 'access-control-allow-headers': 'x-a' },
      })
    },
  )

  it('have no CORS headers with enableCors: false, and no page with frontend: false', async () => {
    const { get } = setUp({ enableCors: false, frontend: false })
    expect(Object.keys((await get('/manifest')).headers).sort()).toEqual([
      'content-type',
      'x-trace-id',
    ])
    expect([(await get('/')).status, (await get('/studio-config')).status]).toEqual([404, 200])
  })

  it('answer 400 for a resource that is not declared', async () => {
    const app = createServer(definePlugin({ plugin: INFO, resources: { meta: { handler() {} } } }))
    expect((await app.request('/stream/movie/tt1')).status).toBe(400)
  })

  it('work inside another Hono app, and leave its own alone', async () => {
    const { app, handler } = setUp({ basePath: 'v1/' })
    const outer = new Hono().route('/:user', app).get('/me/health', (c) => c.text('ok'))
    expect(await (await outer.request('/me/v1/studio-config')).json()).toMatchObject({
      manifestPath: '/me/v1/manifest',
    })
    await outer.request(`/me/v1${META}`)
    expect(handler.mock.lastCall[0]).toEqual({
      schemaVersion: VERSION,
      mediaType: 'movie',
      itemID: 'tt1',
    })
    expect((await outer.request('/me/health')).headers.has('access-control-allow-origin')).toBe(
      false,
    )
  })
})

describe('/studio-config', () => {
  it('has defaults from the manifest', async () => {
    expect((await setUp().get('/studio-config')).body).toEqual({
      manifestPath: '/manifest',
      deeplink: { enabled: true, scheme: 'streamfox', manifestPath: '/manifest' },
      installer: {
        enabled: true,
        configurationRequired: false,
        title: 'Test',
        subtitle: '1.0.0',
        description: 'Add this plugin to StreamFox.',
        installButtonText: 'Install Plugin',
        openManifestButtonText: 'Open Manifest',
        fields: [],
      },
    })
  })

  it("joins the plugin's words and fields with the server's, also under the page's path", async () => {
    const [a, b] = [settings.text('a'), settings.text('b')]
    const { get } = setUp({
      definition: {
        install: { title: 'Mine', subtitle: 'Old' },
        configuration: { required: true, fields: [a] },
      },
      installer: { subtitle: 'New', fields: [b] },
      frontend: { mountPath: '/setup' },
    })
    expect((await get('/setup/studio-config')).body).toMatchObject({
      manifestPath: '/manifest',
      installer: { title: 'Mine', subtitle: 'New', configurationRequired: true, fields: [a, b] },
    })
  })

  it.each([
    'https://example.com/p',
    'https://example.com/p/v1/',
    'https://example.com/p/v1/manifest',
  ])('follows the publicURL %s', async (publicURL) => {
    expect(
      (await setUp({ publicURL, basePath: '/v1' }).get('/v1/studio-config')).body,
    ).toMatchObject({
      manifestURL: 'https://example.com/p/v1/manifest',
      manifestPath: '/p/v1/manifest',
    })
  })
})

it.each([
  ['publicURL', { publicURL: 'example.com' }],
  ['basePath', { basePath: '/:id' }],
  ['deeplink.scheme', { deeplink: { scheme: 'JavaScript' } }],
  ['installer.logo', { installer: { logo: 'javascript:alert(1)' } }],
  ['installer.fields[0]', { installer: { fields: [settings.text('genre')] } }],
  ['frontend.distPath', { frontend: { distPath: 'no/such/folder' } }],
])('refuses a bad %s at start-up', (key, options) => {
  expect(refusal(() => setUp(options))).toBe(`MANIFEST_INVALID ${key}`)
})
