import { execFile } from 'node:child_process'
import { generateKeyPairSync } from 'node:crypto'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'
import { catalogue } from '@plugwire/senders/testing'
import { build } from 'esbuild'
import { Miniflare } from 'miniflare'
import { expect, it, onTestFinished } from 'vitest'
import { expectedOf } from './conformance.js'
import { RSA_KEYS } from './rsa-keys.js'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))

const { d, x } = generateKeyPairSync('ed25519').privateKey.export({ format: 'jwk' })
const [privateKey, publicKey] = [d, x].map((text) => Buffer.from(text, 'base64url'))
const HMAC = [
  'tether',
  'mushi',
  'stripe',
  'standardWebhooks',
  'github',
  'slack',
  'shopify',
  'linear',
  'paddle',
]
const CASES = [
  ...HMAC.map((name) => ({ name, secret: 'whsec_c2VjcmV0' })),
  { name: 'discord', secret: publicKey.toString('hex'), privateKey: privateKey.toString('hex') },
  {
    name: 'standardWebhooks',
    secret: `whpk_${publicKey.toString('base64')}`,
    privateKey: privateKey.toString('hex'),
  },
].map((options) => ({ ...options, event: 'command', toleranceSeconds: 300 }))
const INPUT = JSON.stringify({ cases: CASES, rsaKeys: RSA_KEYS })
const EXPECTED = {
  core: CASES.map(() => ({
    statuses: [200, 200, 401],
    seen: ['Größe 💥'],
    cause: 'body_newline',
  })),
  catalogue: Object.fromEntries(
    catalogue.map((one) => [
      one.sender.name,
      { hono: expectedOf(one), fetchHandler: expectedOf(one) },
    ]),
  ),
}

it.each([
  ...[18, 20, 22, 24].map((major) => [`Node ${major}`, `node${major}/bin/node`, []]),
  ['Bun', 'bun/bin/bun.exe', ['--no-install']],
  [
    'Deno',
    'deno/deno',
    ['run', '--cached-only', '--no-lock', '--allow-env', '--node-modules-dir=manual'],
  ],
])('runs every sender on %s', async (runtime, binary, flags) => {
  const { stdout } = await promisify(execFile)(
    path(`../node_modules/${binary}`),
    [...flags, 'test/main.js', INPUT],
    { cwd: path('..'), env: { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' } },
  )
  expect(JSON.parse(stdout)).toEqual({ runtime, results: EXPECTED })
})

it('runs every sender on workerd, without nodejs_compat', async () => {
  const contents = `
    import { run } from './scenario.js'
    export default { fetch: async (request) => Response.json(await run(await request.json())) }`
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: path('.') },
    conditions: ['workerd'],
    tsconfigRaw: {},
    format: 'esm',
    bundle: true,
    write: false,
  })
  const script = outputFiles[0].text
  const worker = new Miniflare({
    script,
    modules: true,
    compatibilityDate: '2026-01-01',
    cf: false,
  })
  onTestFinished(() => worker.dispose())
  const response = await fetch(await worker.ready, { method: 'POST', body: INPUT })
  expect(await response.json()).toEqual(EXPECTED)
})
