import { describe, expect, it } from 'vitest'
import { delivery, expectAdvice, expectHandled, itReceives, SECRET } from './support/deliveries'
import { useServer } from './support/programs'
import { changed, failable, RECIPES } from './support/recipes'

// It is slow, so workerd would cancel the call if waitUntil did not keep the caller alive.
const MAILER = `export default {
  async fetch(request) {
    const invoice = await request.text()
    await scheduler.wait(500)
    console.log('Mailed: ' + invoice)
    return new Response()
  },
}`

function useWorker(code, options) {
  const settings = {
    bindings: { STRIPE_WEBHOOK_SECRET: SECRET },
    d1Databases: ['DB'],
    serviceBindings: { MAILER: 'mailer' },
    ...options,
  }
  const main = `
    import { bundleWorker, startWorkers } from '@plugwire/servers'
    const script = await bundleWorker("export { default } from './worker.ts'", process.cwd())
    const mailer = { name: 'mailer', script: ${JSON.stringify(MAILER)} }
    const workers = await startWorkers({ name: 'hook', script, ...${JSON.stringify(settings)} }, mailer)
    console.log((await workers.ready).href)`
  return useServer({ 'worker.ts': failable(code), 'main.ts': main })
}

async function expectMailed(server) {
  const one = delivery()
  await expectHandled(server, one)
  await expect.poll(server.log).toContain(`Mailed: ${one.invoice}`)
}

describe('a Worker', () => {
  const server = useWorker(RECIPES['worker.ts'])
  itReceives(server)
  it('finishes the work that a handler gave to waitUntil', () => expectMailed(server))
})

describe('a Worker with a queue', () => {
  const consumer = `queue: ({ messages: [{ body }] }, env, ctx) =>
    receiver.run(body, undefined, { env, waitUntil: (work) => ctx.waitUntil(work) })`
  const server = useWorker(
    changed(
      'worker.ts',
      ['  on: {', '  queue: (_request, { env }) => env.DELIVERIES, on: {'],
      ['export default {', `export default { ${consumer},`],
    ),
    {
      queueProducers: { DELIVERIES: 'deliveries' },
      queueConsumers: { deliveries: { maxBatchSize: 1 } },
    },
  )
  it('gives env to the queue function, and to the handler that runs later', () =>
    expectMailed(server))
})

describe('a Worker whose secret was not set', () => {
  const server = useWorker(RECIPES['worker.ts'], { bindings: {} })
  it('says so', () => expectAdvice(server, /MISSING_SECRET: .*secret/))
})
