import { fileURLToPath } from 'node:url'
import { stripe } from '@plugwire/core/senders'
import { createDelivery } from '@plugwire/core/testing'
import { bundleWorker, startWorkers } from '@plugwire/servers'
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
  const script = await bundleWorker(contents, fileURLToPath(new URL('.', import.meta.url)))
  const worker = await startWorkers({ script, ...options })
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

it('runs the Worker example on its bindings: a secret, a queue and D1', async () => {
  // The example's handler logs, so the log is what is counted. Its first call fails.
  const example = `
    import example from '../../../examples/cloudflare-worker/src/index.ts'
    const calls = []
    console.log = (...words) => {
      if (calls.push(words.join(' ')) === 1) throw new Error('Not this time')
    }
    console.error = () => {}
    const batches = []
    export default {
      fetch: (request, env) =>
        request.method === 'GET' ? Response.json({ calls, batches }) : example.fetch(request, env),
      queue: (batch, env) => example.queue(batch, env).then(() => batches.push(batch.messages.length)),
    }`
  const { url } = await startWorker(example, {
    bindings: { STRIPE_WEBHOOK_SECRET: SECRET },
    d1Databases: ['DB'],
    queueProducers: { DELIVERIES: 'deliveries' },
    queueConsumers: { deliveries: { maxBatchSize: 1 } },
  })
  const send = async (secret) => {
    const { headers, rawBody: body } = await createDelivery({
      sender: stripe,
      secret,
      event: 'invoice.paid',
      deliveryId: 'evt_1',
      data: { id: 'in_1' },
    })
    return (await fetch(new URL('/stripe', url), { method: 'POST', headers, body })).status
  }
  const state = () => expect.poll(() => fetch(url).then((r) => r.json()), { timeout: 15_000 })
  const calls = ['Paid: "in_1"', 'Paid: "in_1"']

  expect([await send(SECRET), await send('another')]).toEqual([200, 401])
  await state().toEqual({ calls, batches: [1, 1] })
  expect(await send(SECRET)).toBe(200)
  await state().toEqual({ calls, batches: [1, 1, 1] })
})
