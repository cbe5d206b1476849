import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { Miniflare } from 'miniflare'
import { expect, it, onTestFinished } from 'vitest'
import { SECRET, signed } from './support/deliveries'

const WORKER = `
  import { fetchHandler } from '@plugwire/core'
  import { createPluginHandler, signPayload } from '@plugwire/core/mushi'

  const hook = fetchHandler(createPluginHandler({ secret: '${SECRET}', on: { '*': () => {} }, logger: { warn() {} } }))
  export default {
    fetch(request) {
      if (request.method === 'POST') return hook(request)
      try {
        return new Response(signPayload('s', '', 1))
      } catch (error) {
        return new Response(error.message)
      }
    },
  }`

it.each([
  [[], /no node:crypto. Use await sign\(/],
  [['nodejs_compat'], /^t=1,v1=[\da-f]{64}$/],
])('core/mushi runs on workerd with the flags %j', async (compatibilityFlags, syncResult) => {
  const { outputFiles, warnings } = await build({
    stdin: { contents: WORKER, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    conditions: ['workerd', 'worker', 'browser'],
    tsconfigRaw: {},
    bundle: true,
    format: 'esm',
    write: false,
  })
  expect(warnings).toEqual([])
  const worker = new Miniflare({
    script: outputFiles[0].text,
    modules: true,
    compatibilityDate: '2026-01-01',
    compatibilityFlags,
    cf: false,
  })
  onTestFinished(() => worker.dispose())

  const { headers, rawBody: body } = await signed()
  const url = await worker.ready
  expect((await fetch(url, { method: 'POST', headers, body })).status).toBe(200)
  expect((await fetch(url, { method: 'POST', headers, body: `${body} ` })).status).toBe(401)
  expect(await (await fetch(url)).text()).toMatch(syncResult)
})
