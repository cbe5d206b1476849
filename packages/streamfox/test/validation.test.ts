import { describe, expect, it } from 'vitest'
import {
  maximumJsonNestingDepth,
  ProtocolError,
  parseJsonWithLimits,
  validateManifest,
  validateRequest,
  validateResponse,
} from '../src/advanced'
import { FILM, HTTP, refusal, setUp, VERSION } from './support'

const WEB = 'https://example.com/a'
const TRACK = { id: 'de', url: WEB, languageCode: 'de' }
const STREAMS = [
  {
    ...HTTP,
    subtitles: [TRACK],
    hints: { notWebReady: true, proxyHeaders: { request: { a: 'b' } } },
  },
  { transport: { kind: 'youtube', id: 'abc' } },
  { transport: { kind: 'torrent', infoHash: 'ab'.repeat(20) }, selection: { fileIndex: 0 } },
  { transport: { kind: 'usenet', nzbURL: WEB, servers: ['nntps://news.example.com'] } },
  { transport: { kind: 'archive', format: '7zip', files: [{ url: WEB, bytes: 1 }] } },
]
const DETAIL = {
  summary: {
    ...FILM,
    year: 1922,
    rating: 'NR',
    poster: WEB,
    links: [{ name: 'App', url: 'streamfox://a' }],
  },
  releasedAt: '1922-03-04',
  sourceRatings: [{ provider: 'a', rating: 0 }],
  popularityBySource: { a: 0.5 },
  directors: [{ name: 'F. W. Murnau' }],
  videos: [
    {
      id: 'main',
      title: 'Film',
      firstAiredAt: '1922-03-04T00:00:00Z',
      rating: 8,
      streams: STREAMS,
    },
  ],
  defaultVideoID: 'main',
  behaviorHints: { defaultVideoId: null },
  trailers: STREAMS,
  similarItems: [FILM],
  unknown: 'passes',
}

const meta = (fields) => ['meta', { item: { ...DETAIL, ...fields } }]
const item = (fields) => ['catalog', { items: [FILM, { ...FILM, ...fields }] }]
const stream = (fields) => ['stream', { streams: [{ ...HTTP, ...fields }] }]

it.each([
  meta({}),
  ['meta', { item: null }],
  ['stream', { streams: STREAMS }],
  ['subtitles', { subtitles: [TRACK] }],
  [
    'plugin_catalog',
    { plugins: [{ id: 'a', name: 'A', version: '1', manifestSnapshot: { a: 1 } }] },
  ],
  ['catalog', { redirect: { url: WEB }, items: 'ignored' }],
])('gives a good %s answer back', (resource, fields) => {
  const response = { schemaVersion: VERSION, ...fields }
  expect(validateResponse(resource, response)).toBe(response)
})

it.each([
  ['schemaVersion.major', 'meta', { item: null, schemaVersion: { major: 2, minor: 0 } }],
  ['item', 'meta', {}],
  ['items', 'catalog', { items: {} }],
  ['items[1].id', ...item({ id: 'tmdb:603' })],
  ['items[1].title', ...item({ title: ' ' })],
  ['items[1].mediaType', ...item({ mediaType: undefined })],
  ['items[1].poster', ...item({ poster: 'poster.jpg' })],
  ['items[1].poster', ...item({ poster: 'https://exa mple.com/a' })],
  ['items[1].poster', ...item({ poster: 'https://example.com:99999/a' })],
  ['items[1].genres', ...item({ genres: 'horror' })],
  ['items[1].rating', ...item({ rating: 8 })],
  ['items[1].imdbRating', ...item({ imdbRating: Number.NaN })],
  ['items[1].releasedAt', ...item({ releasedAt: 'soon' })],
  ['items[1].links[0].url', ...item({ links: [{ name: 'a', url: 'JavaScript:alert(1)' }] })],
  ['item.defaultVideoID', ...meta({ defaultVideoID: 'other' })],
  ['item.behaviorHints.defaultVideoId', ...meta({ behaviorHints: { defaultVideoId: 'other' } })],
  ['item.videos[0].id', ...meta({ videos: [{ id: 'a:b', title: 'A' }] })],
  ['item.popularityBySource.a', ...meta({ popularityBySource: { a: -1 } })],
  ['streams[0].transport', ...stream({ transport: undefined })],
  ['streams[0].transport.kind', ...stream({ transport: { kind: 'pigeon' } })],
  [
    'streams[0].transport.files',
    ...stream({ transport: { kind: 'archive', format: 'zip', files: [] } }),
  ],
  ['streams[0].selection.fileIndex', ...stream({ selection: { fileIndex: 0.5 } })],
  [
    'streams[0].subtitles[0].languageCode',
    ...stream({ subtitles: [{ ...TRACK, languageCode: '' }] }),
  ],
  ['streams[0].hints.proxyHeaders', ...stream({ hints: { proxyHeaders: {} } })],
  ['cache.maxAgeSeconds', 'meta', { item: null, cache: { maxAgeSeconds: -1 } }],
  ...['https://xn--a.com/a', 'https://example.999/a', 'https://a b.com/', 'https://a.com/\n'].map(
    (poster) => ['items[1].poster', ...item({ poster })],
  ),
  ['redirect.status', 'meta', { redirect: { url: WEB, status: 301 } }],
  ...['javascript:alert(1)', '/relative', '//example.com', `${WEB}\r\nset-cookie: a`].map((url) => [
    'redirect.url',
    'meta',
    { redirect: { url } },
  ]),
])('refuses an answer, and names %s', (path, resource, fields) => {
  const response = { schemaVersion: VERSION, ...fields }
  expect(refusal(() => validateResponse(resource, response))).toBe(`RESPONSE_INVALID ${path}`)
})

it('throws nothing but a ProtocolError, whichever field is replaced by whatever', () => {
  const { manifest } = setUp().plugin
  const request = {
    schemaVersion: VERSION,
    catalogID: 'browse',
    mediaType: 'movie',
    page: { index: 0 },
    sort: { key: 'views', direction: 'descending' },
    filters: [{ key: 'year', value: { kind: 'intRange', intRange: { min: 1 } } }],
  }
  function* mutants(value) {
    yield* [undefined, null, -1, '', 'x', true, [], [null], {}]
    if (typeof value !== 'object' || !value) return
    for (const key of Object.keys(value)) {
      for (const mutant of mutants(value[key]))
        yield Object.assign(Array.isArray(value) ? [] : {}, value, { [key]: mutant })
    }
  }
  for (const [good, validate] of [
    [manifest, validateManifest],
    [request, (value) => validateRequest('catalog', value, manifest)],
    [{ schemaVersion: VERSION, item: DETAIL }, (value) => validateResponse('meta', value)],
  ]) {
    const results = [...mutants(good)].map((mutant) => refusal(() => validate(mutant)))
    expect(results.filter((result) => result !== 'accepted').length).toBeGreaterThan(
      results.length / 2,
    )
  }
})

describe('JSON limits', () => {
  it.each([
    ['1', 0],
    ['[]', 1],
    ['{"a":[{}],"b":[]}', 3],
    ['["[[\\"["]', 1],
  ])('%s is %i deep', (text, depth) => {
    expect(maximumJsonNestingDepth(text)).toBe(depth)
  })

  it.each([
    ['accepted', `${'['.repeat(64)}${']'.repeat(64)}`],
    ['PAYLOAD_TOO_DEEP', `${'['.repeat(65)}x${']'.repeat(65)}`],
    ['accepted', `"${'a'.repeat(1_048_574)}"`],
    ['PAYLOAD_TOO_LARGE', '['.repeat(1_048_577)],
    ['PAYLOAD_TOO_LARGE', '"é"', { maxPayloadBytes: 3 }],
    ['accepted', Buffer.from('\ufeff"é"')],
    ['INVALID_JSON', Buffer.from([34, 255, 34])],
    ...['[}', '[', '"a', '', '{a:1}', null].map((text) => ['INVALID_JSON', text]),
    ['INVALID_JSON', '1', { maxDepth: 0 }],
  ])('gives %s (%#)', (code, payload, limits = undefined) => {
    expect(refusal(() => parseJsonWithLimits(payload, limits))).toBe(code)
  })

  it('gives the value, or an error with the trace id', () => {
    expect(parseJsonWithLimits('{"a":[1]}')).toEqual({ a: [1] })
    expect(() => parseJsonWithLimits('x', { traceId: 't' })).toThrow(
      expect.objectContaining({ traceId: 't', status: 400 }),
    )
  })
})

it('tells a ProtocolError from other errors, and from its subclasses', () => {
  class Mine extends ProtocolError {}
  expect(new Error('') instanceof ProtocolError).toBe(false)
  expect(ProtocolError.internal() instanceof Mine).toBe(false)
  expect(new Mine({ code: 'NO_HANDLER', message: '' }) instanceof ProtocolError).toBe(true)
})
