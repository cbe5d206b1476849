import { expect, vi } from 'vitest'
import { createServer, definePlugin, filters, ProtocolError, sorts } from '../src'

export const INFO = { id: 'com.example.test', name: 'Test', version: '1.0.0' }
export const VERSION = { major: 1, minor: 0 }
export const FILM = { id: 'tt0013442', mediaType: 'movie', title: 'Nosferatu' }
export const HTTP = { transport: { kind: 'http', url: 'https://cdn.example.com/a.mp4' } }

export const optionsOf = (...values) => values.map((value) => ({ value, label: value }))

/** A server with every resource. `handler` is a spy, whose answer suits them all. */
export function setUp({ definition = {}, extraFilters = [], ...options } = {}) {
  const handler = vi.fn(async () => ({
    items: [],
    item: null,
    streams: [],
    subtitles: [],
    plugins: [],
  }))
  const logger = { warn: vi.fn(), error: vi.fn() }
  const plugin = definePlugin({
    plugin: INFO,
    resources: {
      catalog: {
        filterSets: {
          common: [
            filters.select('genre', {
              options: [
                { value: 'scifi', label: 'SF', aliases: ['Science fiction'] },
                ...optionsOf('noir'),
              ],
            }),
          ],
        },
        sortSets: { common: [sorts.desc('views', { aliases: ['hot'] })] },
        endpoints: [
          {
            id: 'browse',
            filterSetRefs: ['common'],
            sortSetRefs: ['common'],
            filters: [
              filters.intOrRange('year'),
              filters.range('score'),
              filters.multiSelect('tags', {
                options: optionsOf('a', 'b', 'c', 'x, y'),
                maxSelected: 2,
              }),
              filters.toggle('free', { defaultValue: true }),
              filters.number('reel'),
              { key: 'era', valueType: 'string', allowedValues: ['Silent'] },
              { key: 'words', valueType: 'stringList' },
              ...extraFilters,
            ],
            sorts: [sorts.choice('title', { directions: ['ascending', 'descending'] })],
            paging: { defaultPageSize: 10, maxPageSize: 50 },
          },
          { id: 'my list', type: 'series', filters: [filters.text('owner', { isRequired: true })] },
        ],
        handler,
      },
      meta: { handler },
      stream: { filters: [filters.select('quality', { options: optionsOf('720p') })], handler },
      subtitles: { filters: [filters.toggle('forced')], handler },
      pluginCatalog: {
        endpoints: [{ id: 'top', pluginKinds: ['meta'], paging: { maxPageSize: 5 } }],
        handler,
      },
    },
    ...definition,
  })
  const app = createServer(plugin, { logger, ...options })
  async function get(path, init = undefined) {
    const response = await app.request(path, init)
    const text = await response.text()
    const isJson = text && response.headers.get('content-type')?.includes('json')
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      text,
      body: isJson && JSON.parse(text),
    }
  }
  return { plugin, app, get, handler, logger }
}

/** Gives the code and the key of the `ProtocolError` that `work` throws. */
export function refusal(work) {
  try {
    work()
  } catch (error) {
    expect(error).toBeInstanceOf(ProtocolError)
    expect(error.message).toContain(error.details?.key ?? '')
    return [error.code, error.details?.key].filter(Boolean).join(' ')
  }
  return 'accepted'
}
