import { describe, expect, it } from 'vitest'
import { settings, validateRequest } from '../src'
import { optionsOf, refusal, setUp, VERSION } from './support'

const BROWSE = '/catalog/movie/browse'
const only = (key, kind, value) => ({ filters: [{ key, value: { kind, [kind]: value } }] })

it.each([
  ['', {}],
  ['genre=&query=%20&page=&free=&sort=&tags=,&unknown=1', {}],
  ['query=+red+river+&query=other', { query: 'red river' }],
  ['genre=noir&genre=SCIENCE%20FICTION', only('genre', 'string', 'scifi')],
  ['era=silent', only('era', 'string', 'Silent')],
  ['year=1922', only('year', 'int', 1922)],
  ['year=1920..', only('year', 'intRange', { min: 1920 })],
  ['score=..-3', only('score', 'intRange', { max: -3 })],
  ['score=0..0', only('score', 'intRange', { min: 0, max: 0 })],
  ['tags=A,%20b,,&tags=a', only('tags', 'stringList', ['a', 'b', 'a'])],
  ['tags=x,%20y', only('tags', 'stringList', ['x, y'])],
  ['free=OFF', only('free', 'bool', false)],
  [
    'reel=2&genre=noir',
    { filters: [...only('genre', 'string', 'noir').filters, ...only('reel', 'int', 2).filters] },
  ],
  ['pageSize=50', { page: { index: 0, size: 50 } }],
  ['pageIndex=3', { page: { index: 3 } }],
  ['pageIndex=3&page=0', { page: { index: 0 } }],
  ['orderBy=HOT', { sort: { key: 'views', direction: 'descending' } }],
  ['orderBy=title', { sort: { key: 'title', direction: 'ascending' } }],
  ['orderBy=title&order=Desc', { sort: { key: 'title', direction: 'descending' } }],
  [
    'locale=de&regionCode=AT&traceID=t',
    { context: { locale: 'de', regionCode: 'AT', traceID: 't' } },
  ],
  ['schemaMajor=1&schemaMinor=4', { schemaVersion: { major: 1, minor: 4 } }],
  [
    'experimental=n:k,n:k:NULL,n:k:-2,n:k:0.5&experimental=n:k:a:b,n:k:,n:k:9007199254740993',
    {
      experimental: [true, null, -2, 0.5, 'a:b', '', '9007199254740993'].map((value) => ({
        namespace: 'n',
        key: 'k',
        value,
      })),
    },
  ],
])('reads ?%s', async (query, fields) => {
  const { get, handler } = setUp()
  expect((await get(`${BROWSE}?${query}`)).status).toBe(200)
  expect(handler.mock.lastCall[0]).toStrictEqual({
    schemaVersion: VERSION,
    catalogID: 'browse',
    mediaType: 'movie',
    ...fields,
  })
})

it.each([
  [
    '/catalog/series/my%20list?owner=me&orderBy=dropped',
    { catalogID: 'my list', mediaType: 'series', ...only('owner', 'string', 'me') },
  ],
  ['/meta/series/tt1?videoID=ignored', { mediaType: 'series', itemID: 'tt1' }],
  [
    '/stream/series/tt1?videoID=tt1:2:3&startPositionSeconds=0&networkProfile=wifi&quality=720P',
    {
      mediaType: 'series',
      itemID: 'tt1',
      videoID: 'tt1:2:3',
      playback: { startPositionSeconds: 0, networkProfile: 'wifi' },
      ...only('quality', 'string', '720p'),
    },
  ],
  [
    '/subtitles/episode/tt1?videoHash=f0&videoSize=9&filename=a.mkv&languagePreferences=de,fr&forced=yes',
    {
      mediaType: 'episode',
      itemID: 'tt1',
      videoFingerprint: { hash: 'f0', size: 9, filename: 'a.mkv' },
      languagePreferences: ['de', 'fr'],
      ...only('forced', 'bool', true),
    },
  ],
  [
    '/plugin_catalog/top/meta?query=q&page=1',
    { catalogID: 'top', pluginKind: 'meta', query: 'q', page: { index: 1 } },
  ],
])('reads %s', async (path, fields) => {
  const { get, handler } = setUp()
  await get(path)
  expect(handler.mock.lastCall[0]).toStrictEqual({ schemaVersion: VERSION, ...fields })
})

it.each([
  ...[
    ...[
      'genre=western',
      'era=sound',
      'tags=a,z',
      'tags=a,b,c',
      'free=maybe',
      'reel=15abc',
      'reel=1.0',
    ],
    ...[
      'reel=9007199254740992',
      'year=',
      'year=..',
      'year=1...2',
      'year=1..2..3',
      'year=1..2&year=3..4',
    ],
    ...[
      'year=9..1',
      'score=7',
      'score=7.5..9',
      'yearMin=1',
      'scoreMax=1',
      'page=-1',
      'pageIndex=-1',
    ],
    ...['pageSize=0', 'pageSize=51', 'orderBy=length', 'order=asc', 'order=up&orderBy=title'],
    ...[
      'order=asc&orderBy=hot',
      'sortKey=a',
      'sortDirection=a',
      'experimental=a',
      'experimental=:b',
    ],
    ...['experimental=[]', 'experimental={"a":1}', 'schemaMajor=1', 'schemaMajor=2&schemaMinor=0'],
    ...[
      'request',
      'schemaVersion',
      'context',
      'filters',
      'sort',
      'playback',
      'videoFingerprint',
    ].map((name) => `${name}={}`),
  ].map((query) => [`${BROWSE}?${query}`, query.split('=')[0]]),
  ['/catalog/series/my%20list', 'owner'],
  ['/catalog/series/browse', 'mediaType'],
  ['/catalog/movie/constructor', 'catalogID'],
  ['/meta/movie/tmdb:603', 'itemID'],
  ['/meta/movie/%E0%A4%A', 'itemID'],
  ['/stream/movie/tt1?videoID=a:1:1', 'videoID'],
  ['/stream/movie/tt1?startPositionSeconds=-1', 'startPositionSeconds'],
  ['/subtitles/movie/tt1?videoSize=-1', 'videoSize'],
  ['/plugin_catalog/top/stream', 'pluginKind'],
  ['/plugin_catalog/top/meta?pageSize=6', 'pageSize'],
])('refuses %s, and names %s', async (path, key) => {
  const { get, handler } = setUp()
  const { status, body } = await get(path)
  expect([status, body.error.code, body.error.details.key]).toEqual([400, 'REQUEST_INVALID', key])
  expect(body.error.message).toMatch(new RegExp(`^${key} `))
  expect(handler).not.toHaveBeenCalled()
})

it('takes a query of 8,192 characters and a list of 100, and no more', async () => {
  const { get } = setUp()
  const statusOf = async (query) => (await get(`${BROWSE}?${query}`)).status
  const long = (length) => statusOf('query='.padEnd(length, 'a'))
  const list = (length) => statusOf(`words=${'a,'.repeat(length)}`)
  expect(await Promise.all([long(8192), long(8193), list(100), list(101)])).toEqual([
    200, 400, 200, 400,
  ])
})

describe('settings', () => {
  const fields = [
    settings.password('apiKey', { queryParam: 'key', required: true }),
    settings.text('nick'),
    settings.number('volume', { min: 0.1, max: 1, step: 0.1, defaultValue: 0.5 }),
    settings.checkbox('extras', { defaultValue: true }),
    settings.select('mirror', { options: optionsOf('eu', 'us') }),
    settings.multiSelect('audio', {
      options: optionsOf('de', 'fr', '5,1'),
      maxSelected: 2,
      defaultValue: ['de'],
    }),
  ]
  const DEFAULTS = { apiKey: 'k', volume: 0.5, extras: true, audio: ['de'] }

  it.each([
    ['nick=&volume=&extras=&audio=', {}],
    [
      'nick=+Fox+&volume=0.3&extras=0&mirror=us',
      { nick: ' Fox ', volume: 0.3, extras: false, mirror: 'us' },
    ],
    ['audio=fr,fr&audio=5,1&audio=fr', { audio: ['fr', '5,1'] }],
  ])('are read from ?%s', async (query, expected) => {
    for (const definition of [{ configuration: { fields } }, { install: { fields } }]) {
      const { get, handler } = setUp({ definition, installer: false })
      await get(`/meta/movie/tt1?key=k&${query}`)
      expect(handler.mock.lastCall[1].settings).toStrictEqual({ ...DEFAULTS, ...expected })
    }
  })

  it.each([
    'key=',
    'volume=0.5abc',
    'volume=0x1',
    'volume=0.25',
    'volume=2',
    'volume=1e999',
    'extras=2',
    'mirror=EU',
    'audio=it',
    'audio=de,fr&audio=5,1',
  ])('refuse ?%s', async (query) => {
    const { get } = setUp({ definition: { configuration: { fields } } })
    const { status, body } = await get(
      `/meta/movie/tt1?${query}${query === 'key=' ? '' : '&key=k'}`,
    )
    expect([status, body.error.details.key]).toEqual([400, query.split('=')[0]])
  })
})

describe('validateRequest', () => {
  const { manifest, index } = setUp().plugin
  const base = { schemaVersion: VERSION, catalogID: 'browse', mediaType: 'movie' }

  it('gives its input back, with or without an index', () => {
    expect(validateRequest('catalog', base, manifest)).toBe(base)
    expect(validateRequest('catalog', base, manifest, index)).toBe(base)
  })

  it.each([
    ['filters[0].value.int', only('reel', 'int', '1')],
    ['reel', only('reel', 'string', '1')],
    ['other', only('other', 'int', 1)],
    ['reel', { filters: Array(2).fill(only('reel', 'int', 1).filters[0]) }],
    ['score', only('score', 'intRange', {})],
    ['query', { query: ' ' }],
  ])('names %s', (key, fields) => {
    expect(refusal(() => validateRequest('catalog', { ...base, ...fields }, manifest))).toBe(
      `REQUEST_INVALID ${key}`,
    )
  })

  it('names both the parameter and the path, and carries the trace id', () => {
    expect(() =>
      validateRequest('catalog', { ...base, page: { index: 0, size: 99 } }, manifest, index, 't'),
    ).toThrow(
      expect.objectContaining({ message: 'pageSize (page.size) must be at most 50', traceId: 't' }),
    )
  })
})
