// One receiver or worker of the drill. It writes each run of a handler to a ledger that outlives it.
import { appendFileSync } from 'node:fs'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { createReceiver } from '@plugwire/core'
import { nodeHandler } from '@plugwire/core/node'
import { mushi } from '@plugwire/core/senders'
import { BACKENDS } from './backends.js'
import { SECRET } from './sender.js'

const { backend, server, leaseMs, ledger, port } = JSON.parse(process.argv[2])
const { store, queue, connection } = await BACKENDS[backend].open(server, { leaseMs })
const note = (mark, id) => appendFileSync(ledger, `${mark} ${id} ${process.pid} ${Date.now()}\n`)

const receiver = createReceiver({
  name: 'drill',
  sender: mushi,
  secret: SECRET,
  store,
  queue,
  on: {
    // The pauses give a kill room to land both before and after the effect.
    async '*'({ deliveryId }, { tx }) {
      await sleep(3)
      if (tx) await tx.query('INSERT INTO effects VALUES ($1)', [deliveryId])
      else note('ran', deliveryId)
      await sleep(3)
    },
  },
  onOutcome: ({ outcome, deliveryId }) => outcome === 'handled' && note('ended', deliveryId),
  logger: { warn() {}, error() {} },
})

process.on('disconnect', () => process.exit())
if (port) {
  createServer(nodeHandler(receiver)).listen(port, '127.0.0.1', () => process.send('ready'))
} else {
  const { bullmqWorker } = await import('@plugwire/durable/bullmq')
  const times = { lockDuration: leaseMs, stalledInterval: leaseMs / 3 }
  bullmqWorker(receiver, { name: 'drill', connection, ...times })
    .on('completed', (job) => note('ended', job.data.event.deliveryId))
    .on('error', () => {})
  process.send('ready')
}
