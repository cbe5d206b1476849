import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createHost } from 'plugwire/atlas/host'
import plugin from './index'

test('answers under its id', async (t) => {
  const host = await createHost({ plugins: [plugin] })
  t.after(host.close)
  const response = await host.fetch(new Request('http://localhost/api/plugins/my-plugin/ping'))
  assert.equal(await response.text(), 'pong')
})
