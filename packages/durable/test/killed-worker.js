// A worker whose handler kills it. It ends by itself once a delivery has failed.
import { setTimeout as sleep } from 'node:timers/promises'
import { createReceiver } from '@plugwire/core'
import { mushi } from '@plugwire/core/senders'

const { opener, address, options } = JSON.parse(process.argv[2])
const { default: open } = await import(opener)
const inbox = await open(address, { ...options, backoffMs: () => 10 })
const on = {
  '*': (e) => (e.deliveryId === 'poison' ? process.kill(process.pid, 'SIGKILL') : sleep(50)),
}
const logger = { warn() {}, error() {} }
inbox.work(createReceiver({ name: 'test', sender: mushi, secret: 'unused', on, logger }))

while (!(await inbox.counts()).failed) await sleep(50)
process.exit()
