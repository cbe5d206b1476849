import { randomBytes } from 'node:crypto'
import { join } from 'node:path'
import { createReceiver } from '@plugwire/core'
import { tether } from '@plugwire/core/senders'
import { sqliteInbox } from '@plugwire/durable/inbox'
import Database from 'libsql'
import { expect, onTestFinished, vi } from 'vitest'
import { folderWith } from './cli'
import { SECRET } from './deliveries'

/** Stores a delivery for each `[event, body]`, in that order. Its delivery id is `d-<place>`. */
export async function store(inbox, events, firstPlace = 1) {
  await Promise.all(
    events.map(([event, body = {}], at) =>
      inbox.send({
        format: 1,
        receiver: 'billing',
        key: randomBytes(32).toString('hex'),
        hasHandler: true,
        event: { event, deliveryId: `d-${firstPlace + at}`, data: body, body },
      }),
    ),
  )
}

/** Runs all that waits. A delivery fails if its body has an `error`. */
export async function drain(inbox) {
  function handler({ body }) {
    if (body.error) throw new Error(body.error)
  }
  const on = { '*': handler }
  const logger = { debug() {}, info() {}, warn() {}, error() {} }
  const options = { name: 'billing', sender: tether, secret: SECRET, queue: inbox, logger, on }
  const worker = inbox.work(createReceiver(options))
  await vi.waitFor(
    async () => expect(await inbox.counts()).toMatchObject({ waiting: 0, running: 0 }),
    { timeout: 30_000 },
  )
  await worker.close()
}

/** A SQLite inbox in which these deliveries have run, until the test ends. */
export async function inboxWith(events) {
  const file = join(folderWith(), 'plugwire.db')
  const inbox = sqliteInbox({ file, attempts: 2, backoffMs: () => 1 })
  onTestFinished(() => inbox.close())
  await store(inbox, events)
  await drain(inbox)
  return { inbox, file }
}

/** Runs SQL on a file, as another program would. */
export function runSql(file, sql) {
  const db = new Database(file)
  db.exec(`PRAGMA busy_timeout = 10000; ${sql}`)
  db.close()
}

/** Two that succeed and three that fail. */
export const MIXED = [
  ['invoice.paid', { error: 'The ledger is down' }],
  ['invoice.paid', { total: 12 }],
  ['user.created', { error: 'No such plan' }],
  ['invoice.paid', { error: 'The ledger is down' }],
  ['user.created'],
]
