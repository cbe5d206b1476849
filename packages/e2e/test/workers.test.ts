import { fileURLToPath } from 'node:url'
import { stripe } from '@plugwire/core/senders'
import { createDelivery } from '@plugwire/core/testing'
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

async function startWorker(contents, options) {
  const { outputFiles, warnings } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
    conditions: ['workerd', 'worker', 'browser'],
    tsconfigRaw: {},
    bundle: true,
    format: 'esm',
    write: false,
  })
  expect(warnings).toEqual([])
  const script = outputFiles[0].text
  const worker = new Miniflare({
    script,
    modules: true,
    compatibilityDate: '2026-01-01',
    cf: false,
    ...options,
  })
  onTestFinished(() => worker.dispose())
  return { worker, url: await worker.ready }
}

it.each([
  [[], /no node:crypto. Use await sign\(/],
  [['nodejs_compat'], /^t=1,v1=[\da-f]{64}$/],
])('core/mushi runs on workerd with the flags %j', async (compatibilityFlags, syncResult) => {
  const { url } = await startWorker(WORKER, { compatibilityFlags })
  const { headers, rawBody: body } = await signed()
  expect((await fetch(url, { method: 'POST', headers, body })).status).toBe(200)
  expect((await fetch(url, { method: 'POST', headers, body: `${body} ` })).status).toBe(401)
  expect(await (await fetch(url)).text()).toMatch(syncResult)
})

it('runs the Worker example, whose secret comes from its bindings', async () => {
  const example = `export { default } from '../../../examples/cloudflare-worker/src/index.ts'`
  const { url } = await startWorker(example, { bindings: { STRIPE_WEBHOOK_SECRET: SECRET } })
  const send = async (secret) => {
    const { headers, rawBody: body } = await createDelivery({
      sender: stripe,
      secret,
      event: 'invoice.paid',
      data: { id: 'in_1' },
    })
    return (await fetch(new URL('/stripe', url), { method: 'POST', headers, body })).status
  }
  expect([await send(SECRET), await send('another')]).toEqual([200, 401])
})
