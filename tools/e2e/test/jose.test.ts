import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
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
