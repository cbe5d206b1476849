import {
  definePlugin,
  filters,
  ids,
  type MediaSummary,
  type RequestFilter,
  settings,
  sorts,
} from '@plugwire/streamfox'
import { FILMS, type Film } from './films'

const PAGE_SIZE = 20
const cache = { maxAgeSeconds: 3600 }

const summaryOf = ({ id, title, year, genre }: Film): MediaSummary => ({
  id: ids.item(id),
  mediaType: 'movie',
  title,
  year,
  genres: [genre],
})

/** `genre` is the only list, and `year` the only number. */
function matches({ genre, year }: Film, { value }: RequestFilter): boolean {
  if (value.kind === 'stringList') return value.stringList.includes(genre)
  if (value.kind === 'int') return year === value.int
  if (value.kind !== 'intRange') return true
  return year >= (value.intRange.min ?? year) && year <= (value.intRange.max ?? year)
}

/** A catalog of old films, with their details and a place to look for each. */
export const plugin = definePlugin({
  plugin: {
    id: ids.plugin('com.example.public-domain'),
    name: 'Public Domain Films',
    version: '1.0.0',
    description: 'Classics whose copyright in the United States has ended.',
  },
  configuration: {
    fields: [settings.checkbox('silent', { label: 'Include silent films', defaultValue: true })],
  },
  optionProviders: {
    genres: () =>
      [...new Set(FILMS.map(({ genre }) => genre))].map((value) => ({ value, label: value })),
  },
  resources: {
    catalog: {
      endpoints: [
        {
          id: ids.catalog('browse'),
          filters: [
            filters.multiSelect('genre', { dynamicOptions: { source: 'genres' } }),
            filters.intOrRange('year'),
          ],
          sorts: [sorts.choice('year', { directions: ['ascending', 'descending'] })],
          paging: { defaultPageSize: PAGE_SIZE, maxPageSize: 100 },
        },
      ],
      handler({ query = '', filters = [], sort, page }, { settings }) {
        const found = FILMS.filter(
          (film) =>
            (settings.silent || !film.isSilent) &&
            film.title.toLowerCase().includes(query.toLowerCase()) &&
            filters.every((filter) => matches(film, filter)),
        ).sort((a, b) => (sort?.direction === 'descending' ? b.year - a.year : a.year - b.year))
        const { index = 0, size = PAGE_SIZE } = page ?? {}
        const items = found.slice(index * size, (index + 1) * size).map(summaryOf)
        return { items, page: { index, size, total: found.length }, cache }
      },
    },
    meta: {
      mediaType: 'movie',
      handler({ itemID }) {
        const film = FILMS.find(({ id }) => id === itemID)
        if (!film) return { item: null }
        return { item: { summary: summaryOf(film), directors: [{ name: film.director }] }, cache }
      },
    },
    stream: {
      mediaType: 'movie',
      handler: ({ itemID }) => ({
        streams: FILMS.filter(({ id }) => id === itemID).map(({ title, year }) => ({
          name: 'Search the Internet Archive',
          transport: {
            kind: 'http',
            mode: 'external',
            url: `https://archive.org/search?query=${encodeURIComponent(`${title} ${year}`)}`,
          },
        })),
      }),
    },
  },
})
