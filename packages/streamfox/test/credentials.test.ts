import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { describe, expect, it, onTestFinished } from 'vitest'
import { ProtocolError, settings } from '../src'
import { setUp } from './support'

const META = '/meta/movie/tt0013442'
const CACHED = { item: null, cache: { maxAgeSeconds: 9 } }
const definition = { configuration: { fields: [settings.password('pin', { queryParam: 'p' })] } }

describe.each([
  ['Authorization', '', { authorization: 'Bearer a' }],
  ['Proxy-Authorization', '', { 'proxy-authorization': 'Basic YTpi' }],
  ['a cookie', '', { cookie: 'id=a' }],
  ['a key in a header', '', { 'X-API-Key': 'a' }],
  ['a password setting', '?p=a', {}],
  ['a password setting that is repeated and encoded', '?p=&%70=a', {}],
  ["a password under its setting's key", '?pin=a', {}],
  ['a signed URL', '?sig=a', {}],
  ['a token that no setting declares', '?accessToken=a', {}],
])('the answer to a request with %s', (_name, query, headers) => {
  const caching = async (get, path, method = 'GET') => {
    const answer = await get(path + query, { headers, method })
    return [answer.status, answer.headers['cache-control']]
  }

  it('is private, whatever the handler does', async () => {
    const { get, handler } = setUp({ definition })
    expect(await caching(get, META)).toEqual([200, 'private'])
    handler.mockResolvedValue(CACHED)
    expect(await caching(get, META)).toEqual([200, 'max-age=9, private'])
    expect(await caching(get, META, 'HEAD')).toEqual([200, 'max-age=9, private'])
    handler.mockResolvedValue({ ...CACHED, redirect: { url: 'https://cdn.example.com/a' } })
    expect(await caching(get, META)).toEqual([307, 'private'])
    handler.mockResolvedValue({ ...CACHED, extra: 1n })
    expect(await caching(get, META)).toEqual([500, 'private'])
    handler.mockRejectedValue(ProtocolError.noHandler('meta'))
    expect(await caching(get, META)).toEqual([404, 'private'])
  })

  it('is private on every other route', async () => {
    const { get } = setUp({ definition })
    expect(await caching(get, '/manifest')).toEqual([200, 'private'])
    expect(await caching(get, '/studio-config')).toEqual([200, 'private'])
    expect(await caching(get, '/')).toEqual([200, 'no-cache, private'])
    expect(await caching(get, '/nowhere')).toEqual([404, 'private'])
    expect(await caching(get, META, 'POST')).toEqual([405, 'private'])
  })

  it("is private for a custom frontend's files", async () => {
    const distPath = mkdtempSync(join(tmpdir(), 'frontend-'))
    onTestFinished(() => rmSync(distPath, { recursive: true }))
    for (const name of ['index.html', 'app.js']) writeFileSync(join(distPath, name), 'text')
    const { get } = setUp({ definition, frontend: { distPath } })
    expect(await caching(get, '/')).toEqual([200, 'no-cache, private'])
    expect(await caching(get, '/app.js')).toEqual([200, 'private, max-age=3600'])
  })
})

it('finds a password in a query that is too long to read', async () => {
  const { status, headers } = await setUp({ definition }).get(`${META}?x=${'a'.repeat(9000)}&p=a`)
  expect([status, headers['cache-control']]).toEqual([400, 'private'])
})

it("knows the installer's passwords, and those that it overrides", async () => {
  const fields = [settings.text('pin'), settings.password('code')]
  const { get } = setUp({ definition, installer: { fields } })
  for (const query of ['?p=a', '?pin=a', '?code=a']) {
    expect((await get(META + query)).headers['cache-control']).toBe('private')
  }
})

it('varies on the headers that hold the credentials', async () => {
  const headers = { authorization: 'Bearer a', cookie: 'id=a', accept: '*/*' }
  expect((await setUp().get(META, { headers })).headers.vary).toBe('authorization, cookie')
})

it('stays public for a request that has none', async () => {
  const { get, handler } = setUp({ definition })
  handler.mockResolvedValue(CACHED)
  await get(META, { headers: { authorization: 'Bearer a' } })
  const { headers } = await get(`${META}?p=&author=a&keyword=b`, { headers: { accept: '*/*' } })
  expect(headers['cache-control']).toBe('max-age=9, public')
  expect(headers).not.toHaveProperty('vary')
})
