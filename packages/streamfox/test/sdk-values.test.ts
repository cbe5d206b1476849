import { describe, expect, it } from 'vitest'
import {
  createPlugin,
  normalizeError,
  ProtocolError,
  parseInstallSettings,
  SCHEMA_VERSION_CURRENT,
  settings,
  validateRedirectInstruction,
} from '../src'
import { normalizeError as advancedNormalizeError } from '../src/advanced'
import { optionsOf, refusal, setUp } from './support'

it('names the version that a manifest gets', () => {
  expect(setUp().plugin.manifest.schemaVersion).toEqual(SCHEMA_VERSION_CURRENT)
})

it('turns anything that is thrown into a ProtocolError', () => {
  const own = ProtocolError.requestInvalid('No')
  expect(advancedNormalizeError(own, 't')).toBe(own)
  expect(own.traceId).toBeUndefined()
  const internal = { code: 'INTERNAL_ERROR', status: 500, traceId: 't' }
  expect(normalizeError(new TypeError('Down'), 't')).toMatchObject({
    ...internal,
    message: 'Down',
    details: undefined,
  })
  for (const details of ['text', null, 0, { a: 1 }]) {
    expect(normalizeError(details, 't')).toMatchObject({
      ...internal,
      message: 'Unknown error',
      details,
    })
  }
})

it.each([
  [undefined, 'accepted'],
  [{ url: 'https://example.com', status: 302 }, 'accepted'],
  [{ url: 'magnet:?xt=a' }, 'accepted'],
  [{ url: ' ' }, 'RESPONSE_INVALID redirect.url'],
  [{ url: '/a' }, 'RESPONSE_INVALID redirect.url'],
  [{ url: 'https://example.com', status: 301 }, 'RESPONSE_INVALID redirect.status'],
  ['https://example.com', 'RESPONSE_INVALID redirect'],
])('judges the redirect %j', (redirect, verdict) => {
  expect(refusal(() => validateRedirectInstruction(redirect))).toBe(verdict)
})

describe('parseInstallSettings', () => {
  const options = optionsOf('a', 'b', 'c')
  const fields = [
    { key: 'nick', label: 'Nick' },
    settings.number('size', { queryParam: 's', min: 0.1, max: 20, step: 0.1 }),
    settings.checkbox('adult'),
    settings.select('mirror', { options }),
    settings.multiSelect('tags', { options, maxSelected: 2 }),
  ]
  const parse = (query, list = fields) =>
    parseInstallSettings(list, new URLSearchParams(query), 't')

  it.each([
    ['', {}],
    ['nick=+a&nick=b', { nick: ' a' }],
    ['nick=&nick=b&size=1', {}],
    ['s=12px', { size: 12 }],
    ['s=0.3', { size: 0.3 }],
    ['adult=+OFF+&mirror=b', { adult: false, mirror: 'b' }],
    ['tags=b,+a,&tags=b', { tags: ['b', 'a'] }],
  ])('reads ?%s', (query, values) => {
    expect(parse(query)).toStrictEqual(values)
  })

  it.each([
    ...['px', 'Infinity', '0', '21', '0.15'].map((value) => [`s=${value}`, 'size']),
    ['adult=maybe', 'adult'],
    ['mirror=+a', 'mirror'],
    ['tags=d', 'tags'],
    ['tags=a,b,c', 'tags'],
  ])('refuses ?%s', (query, key) => {
    expect(refusal(() => parse(query))).toBe(`REQUEST_INVALID ${key}`)
  })

  it('applies defaults, checks that of a list, and needs a required value', () => {
    expect(parseInstallSettings(undefined, new URLSearchParams('a=1'))).toEqual({})
    expect(parse('a=', [settings.number('a', { defaultValue: 0, required: true })])).toEqual({
      a: 0,
    })
    const list = settings.multiSelect('a', { options, defaultValue: ['d'] })
    expect(refusal(() => parse('a=,', [list]))).toBe('REQUEST_INVALID a')
    expect(() => parse('', [settings.text('a', { required: true })])).toThrow(
      expect.objectContaining({ status: 400, traceId: 't', details: { key: 'a' } }),
    )
  })
})

it('serves a setting with no type as text', async () => {
  const fields = (key) => ({ fields: [{ key, label: key }] })
  const definition = { install: fields('a'), configuration: fields('b') }
  const { get, handler } = setUp({ definition, installer: fields('c') })
  await get('/meta/movie/tt1?a=1&b=2&c=3')
  expect(handler.mock.lastCall[1].settings).toEqual({ a: '1', b: '2', c: '3' })
})

it('knows the handler of plugin_catalog as pluginCatalog too', async () => {
  const { manifest, handlers } = setUp().plugin
  expect(handlers.pluginCatalog).toBe(handlers.plugin_catalog)
  const both = { ...handlers, pluginCatalog: () => ({ plugins: [], mine: true }) }
  const plugin = createPlugin({ manifest, handlers: { ...both, plugin_catalog: undefined } })
  expect(await plugin.handle('plugin_catalog', {})).toMatchObject({ mine: true })
  expect(refusal(() => createPlugin({ manifest, handlers: both }))).toBe(
    'MANIFEST_INVALID handlers.pluginCatalog',
  )
})
