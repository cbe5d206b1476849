import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createHost } from 'plugwire/atlas/host'
import { createMockConnection } from 'plugwire/atlas/testing'
import plugin from './index'

test('reads its entities, and no other table', async (t) => {
  const connection = createMockConnection()
  const host = await createHost({ plugins: [plugin(() => connection)] })
  t.after(host.close)
  await host.query('my-plugin', 'SELECT * FROM orders')
  await assert.rejects(host.query('my-plugin', 'SELECT * FROM users'), { code: 'QUERY_REJECTED' })
  assert.equal(connection.queryCalls.length, 1)
})
