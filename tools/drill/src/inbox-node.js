// One receiver or worker of the inboxes' drill. It writes each handler's success to a ledger.
import { appendFileSync, existsSync } from 'node:fs'
import { createServer } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { createReceiver } from '@plugwire/core'
import { nodeHandler } from '@plugwire/core/node'
import { mushi } from '@plugwire/core/senders'
import { keyOf } from './inbox-tally.js'
import { INBOXES } from './inboxes.js'
import { SECRET } from './sender.js'

const { backend, server, leaseMs, isOrdered, ledger, outage, port } = JSON.parse(process.argv[2])
const { inbox } = await INBOXES[backend].open(server, {
  leaseMs,
  attempts: 100,
  backoffMs: () => 1000,
  ...(isOrdered && { orderBy: (e) => keyOf(e.deliveryId) }),
})
const note = (mark, id) => appendFileSync(ledger, `${mark} ${id}\n`)

const receiver = createReceiver({
  name: 'drill',
  sender: mushi,
  secret: SECRET,
  queue: inbox,
  on: {
    // The pauses give a kill room to land both before and after the effect.
    async '*'({ deliveryId }) {
      await sleep(3)
      const isDown = existsSync(outage)
      note(isDown ? 'failed' : 'ran', deliveryId)
      if (isDown) throw new Error("The handler's database is down")
      await sleep(3)
    },
  },
  logger: { warn() {}, error() {} },
})

process.on('disconnect', () => process.exit())
if (port) {
  createServer(nodeHandler(receiver)).listen(port, '127.0.0.1', () => process.send('ready'))
} else {
  inbox.work(receiver)
  process.send('ready')
}
