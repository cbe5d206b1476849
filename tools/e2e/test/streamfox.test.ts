import { fileURLToPath } from 'node:url'
import { bundleWorker, startWorkers } from '@plugwire/servers'
import { expect, it, onTestFinished } from 'vitest'
import { startExample } from './support/examples'

async function expectFilms(origin, mount) {
  const get = async (path) => (await fetch(origin + mount + path)).json()
  const titles = async (query) =>
    (await get(`/catalog/movie/browse?${query}`)).items.map(({ title }) => title)

  expect(await titles('genre=Horror&year=..1930&orderBy=year&order=desc')).toEqual([
    'Nosferatu',
    'The Cabinet of Dr. Caligari',
  ])
  expect(await titles('silent=0')).toEqual(['Night of the Living Dead'])
  expect(await titles('query=the&pageSize=1&page=1')).toEqual(['The Great Train Robbery'])
  expect((await get('/catalog/movie/browse?genre=musical')).error.details).toEqual({
    key: 'genre',
    value: 'musical',
  })
  expect((await get('/meta/movie/tt0017925')).item.summary.title).toBe('The General')
  expect((await get('/stream/movie/tt0017925')).streams).toHaveLength(1)
  expect((await get('/studio-config')).manifestPath).toBe(`${mount}/manifest`)
  expect(await (await fetch(origin + mount)).text()).toContain('<h1>Public Domain Films</h1>')
}

it.each([
  ['index', ''],
  ['express', '/films'],
  ['fastify', '/films'],
])('runs the films example from %s.ts', async (file, mount) => {
  await expectFilms(`http://127.0.0.1:${await startExample('streamfox-films', {}, file)}`, mount)
})

it('runs the films example on workerd, without nodejs_compat', async () => {
  const source = `
    import { createServer } from '@plugwire/streamfox'
    import { plugin } from '../../../examples/streamfox-films/src/plugin.ts'
    export default createServer(plugin)`
  const script = await bundleWorker(source, fileURLToPath(new URL('.', import.meta.url)))
  const worker = await startWorkers({ script })
  onTestFinished(() => worker.dispose())
  await expectFilms((await worker.ready).origin, '')
})
