import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createServer } from 'plugwire/streamfox'
import { plugin } from '../src/plugin'

test('searches the catalog', async () => {
  const response = await createServer(plugin).request('/catalog/movie/browse?query=general')
  const { items } = await response.json()
  assert.deepEqual(items, [
    { id: 'tt0017925', mediaType: 'movie', title: 'The General', year: 1926 },
  ])
})
