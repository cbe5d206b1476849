import { createServer, definePlugin, filters, sorts } from '@plugwire/streamfox'
import { Hono } from 'hono'
import { interleave, median, printTable, ratio, timed } from './measure.js'

const URL =
  'http://localhost/catalog/movie/browse?genre=action&year=2000..2024&locale=el-GR&page=0&pageSize=20&orderBy=popular'

const film = (n) => ({
  id: `tt${1_000_000 + n}`,
  mediaType: 'movie',
  title: `Film number ${n}`,
  year: 2000 + (n % 25),
  poster: `https://images.example.com/posters/${n}.jpg`,
  genres: ['action', 'drama'],
  imdbRating: 7.5,
})

function contenders(count) {
  const answer = {
    items: Array.from({ length: count }, (_, n) => film(n)),
    page: { index: 0, total: count },
    cache: { maxAgeSeconds: 300 },
  }
  const options = ['action', 'drama'].map((value) => ({ value, label: value }))
  const browse = {
    id: 'browse',
    filters: [filters.select('genre', { options }), filters.intOrRange('year')],
    sorts: [sorts.desc('popularity', { aliases: ['popular'] })],
  }
  const plugin = definePlugin({
    plugin: { id: 'bench', name: 'Bench', version: '1.0.0' },
    resources: { catalog: { endpoints: [browse], handler: async () => answer } },
  })
  const same = { ...answer, schemaVersion: { major: 1, minor: 0 } }
  const bare = new Hono().get('/catalog/:mediaType/:catalogID', (c) => c.json(same))
  return { bare, ours: createServer(plugin) }
}

/** Times a filtered, validated catalog request beside a bare Hono route with the same answer. */
export async function streamfox() {
  const rows = []
  for (const count of [1, 20, 100, 1000, 10_000]) {
    const { bare, ours } = contenders(count)
    const read = async (app) => (await app.fetch(new Request(URL))).text()
    if ((await read(ours)) !== (await read(bare))) throw new Error('The answers differ')
    // A server runs for long, and the compiler needs some tens of thousands of calls to settle.
    for (const app of [bare, ours]) await timed(() => read(app), 5000)()
    const samples = await interleave(
      { bare: timed(() => read(bare)), ours: timed(() => read(ours)) },
      31,
    )
    rows.push({
      Items: count.toLocaleString('en'),
      'Bare Hono, µs': median(samples.bare).toFixed(0),
      'Plugwire, µs': median(samples.ours).toFixed(0),
      'Per item, µs': (median(samples.ours) / count).toFixed(2),
      'Share of bare': ratio(samples.bare, samples.ours).toFixed(2),
    })
  }
  printTable('A StreamFox catalog request, in process', rows)
}
