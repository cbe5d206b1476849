import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createHost } from 'plugwire/atlas/host'
import plugin from './index'

test('lists the folder, and runs nothing else', async (t) => {
  const host = await createHost({ plugins: [plugin], semanticRoot: import.meta.dirname })
  t.after(host.close)
  assert.match((await host.explore('ls')).stdout, /index\.ts/)
  assert.equal((await host.explore('whoami')).exitCode, 127)
})
