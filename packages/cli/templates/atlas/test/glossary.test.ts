import assert from 'node:assert/strict'
import { test } from 'node:test'
import { createHost } from 'plugwire/atlas/host'
import { glossary } from '../src/glossary'

test("adds the terms to the agent's prompt", async (t) => {
  const host = await createHost({ plugins: [glossary({ terms: { MRR: 'Monthly revenue' } })] })
  t.after(host.close)
  assert.equal(await host.context(), 'MRR: Monthly revenue')
})
