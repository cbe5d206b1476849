import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createHost } from 'plugwire/atlas/host'
import plugin from './index'

test('runs once an admin agrees', async (t) => {
  const host = await createHost({ plugins: [plugin] })
  t.after(host.close)
  const asked = await host.runAction('my-plugin-announce', { text: 'Sales are up' })
  assert(asked.status === 'pending')
  const { result } = await host.approve(asked.id, { userId: 'admin-1', role: 'admin' })
  assert.deepEqual(result, { announced: 'Sales are up' })
})
