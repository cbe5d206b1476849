import { randomUUID } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { createReceiver } from '@plugwire/core'
import { stripe } from '@plugwire/core/senders'
import { createDelivery } from '@plugwire/core/testing'
import { BACKENDS } from '@plugwire/drill/backends'
import { bundleWorker, hasRedis, NO_REDIS, startWorkers } from '@plugwire/servers'
import { interleave, median, printTable, ratio } from './measure.js'
import { SECRET as secret } from './payload.js'

const LANES = 16
const TURN_MS = 1000

/** Sends distinct deliveries for one turn, and gives how many per second. It runs in workerd too. */
async function deliveriesPerSecond(options) {
  const receiver = createReceiver({
    name: 'n',
    sender: stripe,
    secret,
    on: { paid() {} },
    ...options,
  })
  const start = Date.now()
  let count = 0
  async function lane() {
    for (; Date.now() - start < TURN_MS; count++) {
      const delivery = { sender: stripe, secret, event: 'paid', deliveryId: randomUUID() }
      const { status } = await receiver(await createDelivery(delivery))
      if (status !== 200) throw new Error('A contender failed')
    }
  }
  await Promise.all(Array.from({ length: LANES }, lane))
  return (count * 1000) / (Date.now() - start)
}

const WORKER = `
  import { createReceiver } from '@plugwire/core'
  import { stripe } from '@plugwire/core/senders'
  import { createDelivery } from '@plugwire/core/testing'
  import { d1Store } from '@plugwire/durable/sqlite'

  const [secret, LANES, TURN_MS] = ${JSON.stringify([secret, LANES, TURN_MS])}
  const randomUUID = () => crypto.randomUUID()
  ${deliveriesPerSecond}
  export default {
    fetch: async (_, { DB }) => Response.json(await deliveriesPerSecond({ store: d1Store({ db: DB }) })),
  }`

async function startD1Contender() {
  const script = await bundleWorker(WORKER, fileURLToPath(new URL('.', import.meta.url)))
  const miniflare = await startWorkers({ script, d1Databases: ['DB'] })
  const measure = async () => (await fetch(await miniflare.ready)).json()
  return { measure, stop: () => miniflare.dispose() }
}

async function startContender({ start, open }, folder) {
  const server = await start(folder)
  const { store, queue, close } = await open(server, {})
  const stop = () => Promise.resolve(close()).then(server.stop)
  return { measure: () => deliveriesPerSecond({ store, queue }), stop }
}

/** Measures a receiver on each store, and on the queue, beside one on `memoryStore`. */
export async function stores() {
  const folder = mkdtempSync(join(tmpdir(), 'plugwire-bench-'))
  const started = []
  try {
    for (const [name, backend] of Object.entries(BACKENDS)) {
      if (backend.needsRedis && !hasRedis) continue
      const starting = backend.isOnWorkers ? startD1Contender() : startContender(backend, folder)
      started.push({ name, ...(await starting) })
    }
    const contenders = Object.fromEntries(started.map(({ name, measure }) => [name, measure]))
    const samples = await interleave(contenders, 5)
    const rows = Object.entries(samples).map(([Backend, rates]) => ({
      Backend,
      'Per second': Math.round(median(rates)).toLocaleString('en'),
      'Share of memory': ratio(rates, samples.memory).toFixed(3),
    }))
    printTable(`Deliveries through each store, ${LANES} at a time`, rows)
    if (!hasRedis) console.log(`\n${NO_REDIS}`)
  } finally {
    for (const { stop } of started) await stop()
    rmSync(folder, { recursive: true })
  }
}
