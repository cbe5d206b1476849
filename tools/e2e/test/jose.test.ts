import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { build } from 'esbuild'
import { expect, it } from 'vitest'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))

it.each(['netlify', 'qstash', 'googlePubsub', 'paypal', 'awsSns', 'fal'])(
  'verifies %s from CommonJS on Node 18, which has no global crypto',
  async (name) => {
    // Signing has a process of its own, so that it can't set the global for the server.
    const run = async (...args) => {
      const node = path('../../runtimes/node_modules/node18/bin/node')
      return (await promisify(execFile)(node, [path('support/require-sender.cjs'), ...args])).stdout
    }
    const signed = await run(name)
    expect(JSON.parse(await run(name, signed))).toEqual({ hadCrypto: false, valid: true })
  },
)

it.each([
  ['razorpay', false],
  ['square', false],
  ['netlify', true],
  ['paypal', true],
])('bundles %s with jose: %s', async (name, hasJose) => {
  const { metafile } = await build({
    stdin: { contents: `export { ${name} } from '@plugwire/senders'`, resolveDir: path('.') },
    conditions: ['workerd'],
    tsconfigRaw: {},
    format: 'esm',
    bundle: true,
    write: false,
    metafile: true,
  })
  const files = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs))
  expect(files.some((file) => file.includes('/jose/'))).toBe(hasJose)
})
