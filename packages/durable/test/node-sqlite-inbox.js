// Takes one delivery through a failure, a retry and a replay, on the built package.
import { createRequire } from 'node:module'
import { setTimeout as sleep } from 'node:timers/promises'
import { createReceiver } from '@plugwire/core'
import { mushi } from '@plugwire/core/senders'
import { createDelivery } from '@plugwire/core/testing'
import { sqliteInbox } from '@plugwire/durable/inbox'

const inbox = sqliteInbox({ file: process.argv[2], backoffMs: () => 1, orderBy: () => 'key' })
const key = { sender: mushi, secret: 'a-secret' }
let runs = 0
const on = { a: () => runs++ || Promise.reject(new Error('down')) }
const receiver = createReceiver({ ...key, name: 'test', queue: inbox, on, logger: { error() {} } })
inbox.work(receiver)

async function untilDone() {
  while (!(await inbox.counts()).done) await sleep(10)
}
await receiver(await createDelivery({ ...key, event: 'a' }))
await untilDone()
await inbox.replay({ event: 'a', since: 0 })
await untilDone()

const { attempts } = await inbox.get((await inbox.list()).items[0].id)
await inbox.close()
const isOtherLoaded = Object.keys(createRequire(import.meta.url).cache).some((path) =>
  /sql/.test(path),
)
console.log(JSON.stringify({ isOtherLoaded, errors: attempts.map(({ error }) => Boolean(error)) }))
