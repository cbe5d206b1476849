import { describe, expect, it } from 'vitest'
import * as sdk from '../src'
import { createPlugin, definePlugin, filters, ids, settings, sorts, validateManifest } from '../src'
import { INFO, optionsOf, refusal, setUp, VERSION } from './support'

const handler = () => ({})
const define = (resources, rest = {}) => definePlugin({ plugin: INFO, resources, ...rest })
const endpoint = (fields, catalog = {}) => ({
  catalog: { handler, ...catalog, endpoints: [{ id: 'a', ...fields }] },
})

it('fills in the defaults, in the order of the protocol, and keeps unknown fields', () => {
  const { manifest } = define({
    pluginCatalog: { handler, endpoints: [{ id: 'top-picks', pluginKinds: ['meta'] }] },
    subtitles: { handler },
    stream: { handler, extra: 1 },
    meta: { handler, embeddedVideoStreamStrategy: 'merge' },
    ...endpoint({}),
  })
  expect(manifest).toEqual({
    schemaVersion: VERSION,
    plugin: INFO,
    capabilities: [
      { kind: 'catalog', endpoints: [{ id: 'a', name: 'A', mediaTypes: ['movie'] }] },
      { kind: 'meta', mediaTypes: ['movie', 'series'], embeddedVideoStreamStrategy: 'merge' },
      { kind: 'stream', mediaTypes: ['movie', 'series'], supportedTransports: ['http'], extra: 1 },
      { kind: 'subtitles', mediaTypes: ['movie', 'episode'], defaultLanguages: ['en'] },
      {
        kind: 'plugin_catalog',
        endpoints: [{ id: 'top-picks', name: 'Top Picks', pluginKinds: ['meta'] }],
      },
    ],
  })
  expect([Object.isFrozen(manifest.capabilities[1].mediaTypes), Object.isFrozen(INFO)]).toEqual([
    true,
    false,
  ])
  expect(validateManifest(manifest)).toBe(manifest)
})

it('publishes the policy fields as they are', () => {
  const policy = {
    safety: { adult: false, p2p: true },
    capabilityConstraints: {
      accountRequired: true,
      bandwidth: 'high',
      geo: { blockedRegions: ['AQ'] },
    },
    qualitySignals: {
      providerSuccessRate: 1,
      timeoutRatio: 0,
      freshnessTimestamp: '2026-01-01T00:00:00Z',
    },
    configuration: { required: true, fields: [settings.text('nick')] },
    experimental: [{ namespace: 'a', key: 'b', value: null }],
  }
  expect(define({ meta: { handler } }, policy).manifest).toMatchObject(policy)
})

it.each([
  { type: 'series' },
  { mediaType: 'series' },
  { type: 'series', mediaType: 'series', mediaTypes: ['series'] },
])('takes the shorthand %j', (fields) => {
  const [meta] = define({ meta: { handler, ...fields } }).manifest.capabilities
  expect(meta).toEqual({ kind: 'meta', mediaTypes: ['series'] })
})

it('makes plain specs and fields', () => {
  const options = optionsOf('a')
  expect([
    filters.toggle('freeOnly'),
    filters.multiSelect('sub_genre', { options, index: 0 }),
  ]).toEqual([
    { key: 'freeOnly', valueType: 'bool', control: 'toggle', label: 'Free Only' },
    {
      key: 'sub_genre',
      valueType: 'stringList',
      control: 'multi_select',
      label: 'Sub Genre',
      options,
      index: 0,
    },
  ])
  expect([sorts.asc('title'), sorts.choice('top-rated', { label: 'Best' })]).toEqual([
    { key: 'title', label: 'Title', directions: ['ascending'], defaultDirection: 'ascending' },
    { key: 'top-rated', label: 'Best', directions: ['descending'] },
  ])
  expect(settings.multiSelect('audio', { options })).toEqual({
    key: 'audio',
    type: 'multi_select',
    label: 'Audio',
    searchable: true,
    options,
  })
  expect(sdk).toMatchObject(settings)
  expect(() => filters.select('genre')).toThrow('needs options')
})

it.each([
  ['item', 'tt0133093', 'tmdb:603'],
  ['imdb', 'tt1', 'tt1\n'],
  ['video', 'tt0944947:1:1', 'tt0944947:1'],
  ['video', 'episode-1', 'tmdb:1:1'],
  ['plugin', 'com.example', ' '],
  ['catalog', 'browse', undefined],
])('ids.%s takes %s and refuses %j', (kind, good, bad) => {
  expect(ids[kind](good)).toBe(good)
  expect(() => ids[kind](bad)).toThrow(sdk.ProtocolError)
})

describe('a definition is refused, with the path of', () => {
  const at = 'capabilities[0].endpoints[0]'
  const select = (options) => endpoint({ filters: [filters.select('g', { options })] })

  it.each([
    ['resources', {}],
    ['resources', { streams: { handler } }],
    ['resources.meta.handler', { meta: {} }],
    ['resources.meta.type', { meta: { handler, type: 'movie', mediaType: 'series' } }],
    [
      'resources.stream.mediaType',
      { stream: { handler, mediaType: 'movie', mediaTypes: ['movie', 'series'] } },
    ],
    ['resources.catalog.endpoints[0].type', endpoint({ type: 'movie', mediaTypes: ['series'] })],
    ['capabilities[0].mediaTypes', { meta: { handler, mediaTypes: [] } }],
    [
      'capabilities[0].embeddedVideoStreamStrategy',
      { meta: { handler, embeddedVideoStreamStrategy: 'x' } },
    ],
    [
      'capabilities[0].supportedTransports[1]',
      { stream: { handler, supportedTransports: ['http', 'http'] } },
    ],
    [
      'capabilities[0].supportedTransports[0]',
      { stream: { handler, supportedTransports: ['pigeon'] } },
    ],
    [
      'capabilities[0].filters[0].key',
      { subtitles: { handler, filters: [filters.text('videoID')] } },
    ],
    [
      'capabilities[0].filters[0].key',
      { stream: { handler, filters: [filters.text('networkProfile')] } },
    ],
    ['capabilities[0].endpoints', { catalog: { handler } }],
    [
      'capabilities[0].endpoints[1].id',
      { catalog: { handler, endpoints: [{ id: 'a' }, { id: 'a' }] } },
    ],
    [
      'capabilities[0].filterSets.s[0].key',
      endpoint({}, { filterSets: { s: [filters.text('page')] } }),
    ],
    [`${at}.filterSetRefs[0]`, endpoint({ filterSetRefs: ['constructor'] })],
    [`${at}.sortSetRefs[0]`, endpoint({ sortSetRefs: ['missing'] })],
    [
      `${at}.filters[0].key`,
      endpoint(
        { filterSetRefs: ['s'], filters: [filters.text('a')] },
        { filterSets: { s: [filters.text('a')] } },
      ),
    ],
    [`${at}.filters[0].index`, endpoint({ filters: [filters.text('a', { index: -1 })] })],
    [
      `${at}.filters[0].maxSelected`,
      endpoint({ filters: [filters.text('a', { maxSelected: 0 })] }),
    ],
    [
      `${at}.filters[0].dynamicOptions.source`,
      endpoint({ filters: [filters.text('a', { dynamicOptions: {} })] }),
    ],
    [
      `${at}.filters[0].visibleWhen.key`,
      endpoint({ filters: [filters.text('a', { visibleWhen: {} })] }),
    ],
    [`${at}.filters[0].options[1].value`, select(optionsOf('a', 'a'))],
    [`${at}.filters[0].options[0].label`, select([{ value: 'a', label: ' ' }])],
    [
      `${at}.filters[0].options[1].aliases[0]`,
      select([...optionsOf('a'), { value: 'b', label: 'b', aliases: ['A'] }]),
    ],
    [`${at}.sorts[1].key`, endpoint({ sorts: [sorts.asc('a'), sorts.desc('a')] })],
    [
      `${at}.sorts[0].aliases[0]`,
      endpoint({ sorts: [sorts.asc('a', { aliases: ['B'] }), sorts.desc('b')] }),
    ],
    [
      `${at}.sorts[0].defaultDirection`,
      endpoint({ sorts: [sorts.choice('a', { defaultDirection: 'ascending' })] }),
    ],
    [`${at}.paging.defaultPageSize`, endpoint({ paging: { defaultPageSize: 9, maxPageSize: 8 } })],
    [`${at}.discovery.defaultSort.key`, endpoint({ discovery: { defaultSort: { key: 'a' } } })],
    [`${at}.discovery.defaultFilters.a`, endpoint({ discovery: { defaultFilters: { a: 1 } } })],
  ])('%s', (path, resources) => {
    expect(refusal(() => define(resources))).toBe(`MANIFEST_INVALID ${path}`)
  })

  const fields = (...list) => ({ configuration: { fields: list } })
  it.each([
    ['plugin.version', { plugin: { ...INFO, version: '1.0' } }],
    ['plugin.logo', { plugin: { ...INFO, logo: 'javascript:alert(1)' } }],
    ['plugin.homepage', { plugin: { ...INFO, homepage: ' javascript:alert(1)' } }],
    ['install.logo', { install: { logo: 'java\nscript:alert(1)' } }],
    ['schemaVersion.major', { schemaVersion: { major: 2, minor: 0 } }],
    ['qualitySignals.timeoutRatio', { qualitySignals: { timeoutRatio: 1.1 } }],
    ['safety.adult', { safety: { adult: 'no' } }],
    ['optionProviders.typo', { optionProviders: { typo: () => [] } }],
    ['configuration.fields[0]', fields(settings.text('genre'))],
    ['configuration.fields[0]', fields(settings.text('a', { queryParam: 'yearMin' }))],
    ['install.fields[0]', { install: { fields: [settings.text('locale')] } }],
    [
      'configuration.fields[1]',
      fields(settings.text('a'), settings.text('b', { queryParam: 'a' })),
    ],
    [
      'configuration.fields[1].key',
      fields(settings.text('a'), settings.text('a', { queryParam: 'b' })),
    ],
    ['configuration.fields[0].min', fields(settings.number('a', { min: 2, max: 1 }))],
    [
      'configuration.fields[0].defaultValue',
      fields(settings.number('a', { max: 1, defaultValue: 2 })),
    ],
    ['configuration.fields[0].options', fields(settings.select('a'))],
  ])('%s', (path, definition) => {
    expect(refusal(() => setUp({ definition }))).toBe(`MANIFEST_INVALID ${path}`)
  })
})

it('takes a version with both suffixes, and an alias that only respells its own value', () => {
  const options = [{ value: 'noir', label: 'Noir', aliases: ['Noir'] }]
  const plugin = { ...INFO, version: '1.0.0-rc.1+b5' }
  expect(
    refusal(() => define(endpoint({ filters: [filters.select('g', { options })] }), { plugin })),
  ).toBe('accepted')
})

describe('createPlugin', () => {
  const { manifest } = define({ meta: { handler } })

  it('needs handlers that match the capabilities', () => {
    const create = (handlers) => refusal(() => createPlugin({ manifest, handlers }))
    expect(create({})).toBe('MANIFEST_INVALID handlers.meta')
    expect(create({ meta: handler, stream: handler })).toBe('MANIFEST_INVALID handlers.stream')
    expect(refusal(createPlugin)).toBe('MANIFEST_INVALID The manifest')
  })

  it('calls a handler without validating, and has none for another resource', async () => {
    const plugin = createPlugin({
      manifest,
      handlers: { meta: (request, { settings }) => ({ request, settings }) },
    })
    expect(await plugin.handle('meta', { itemID: 1 })).toEqual({
      request: { itemID: 1 },
      settings: {},
      schemaVersion: VERSION,
    })
    await expect(plugin.handle('stream', {})).rejects.toMatchObject({
      code: 'NO_HANDLER',
      status: 404,
    })
  })
})
