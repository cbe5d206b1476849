import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createHost } from 'plugwire/atlas/host'
import plugin from './index'

test('adds to the prompt', async (t) => {
  const host = await createHost({ plugins: [plugin] })
  t.after(host.close)
  assert.match(await host.context(), /April/)
})
