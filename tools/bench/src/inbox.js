import { randomUUID } from 'node:crypto'
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { createReceiver, sign } from '@plugwire/core'
import { stripe } from '@plugwire/core/senders'
import { INBOXES } from '@plugwire/drill/inboxes'
import { hasRedis, NO_REDIS } from '@plugwire/servers'
import { interleave, median, printTable, ratio, timed } from './measure.js'
import { payload, SECRET as secret } from './payload.js'

const LANES = 64
const TURN = 1280
const ROUNDS = 9
const TEMPLATE = payload(1000, 'ID')

const receiverOn = (queue, paid = () => {}) =>
  createReceiver({
    name: 'bench',
    sender: stripe,
    secret,
    queue,
    on: { paid },
    dedupe: queue ? undefined : false,
  })

async function signed() {
  const rawBody = TEMPLATE.replace('ID', randomUUID())
  return { rawBody, headers: await sign({ sender: stripe, secret, rawBody }) }
}

/** Sends one turn of distinct deliveries, 64 at a time. Gives the microseconds for each. */
async function accept(receiver) {
  const requests = await Promise.all(Array.from({ length: TURN }, signed))
  const start = performance.now()
  async function lane() {
    while (requests.length) {
      if ((await receiver(requests.pop())).status !== 200) throw new Error('A contender failed')
    }
  }
  await Promise.all(Array.from({ length: LANES }, lane))
  return ((performance.now() - start) * 1000) / TURN
}

/** Works off what is waiting. Gives the microseconds for each delivery. */
async function work(inbox, concurrency) {
  const { waiting } = await inbox.counts()
  const start = performance.now()
  let left = waiting
  let worker
  await new Promise((resolve) => {
    worker = inbox.work(
      receiverOn(undefined, () => --left || resolve()),
      { concurrency },
    )
  })
  await worker.close()
  return ((performance.now() - start) * 1000) / waiting
}

/** Stores done deliveries. They have small payloads, to spare the disk. */
async function fill(inbox, count) {
  const send = () => {
    const deliveryId = randomUUID()
    const event = { event: 'paid', deliveryId, data: {}, body: {} }
    const key = deliveryId.padEnd(64, '0')
    return inbox.send({ format: 1, receiver: 'bench', hasHandler: true, key, event })
  }
  for (let stored = 0; stored < count; stored += 5000) {
    await Promise.all(Array.from({ length: 5000 }, send))
    await work(inbox, 500)
  }
}

async function comparePeers(open) {
  const names = ['sqlite-inbox', 'pg-boss-inbox', ...(hasRedis ? ['bullmq-inbox'] : [])]
  const contenders = {}
  for (const name of names) {
    const receiver = receiverOn(await open(name))
    contenders[name] = () => accept(receiver)
  }
  const samples = await interleave(contenders, ROUNDS)
  const rows = names.map((Inbox) => ({
    Inbox,
    'Per second': Math.round(1e6 / median(samples[Inbox])).toLocaleString('en'),
    ...(hasRedis && { 'Over BullMQ': ratio(samples['bullmq-inbox'], samples[Inbox]).toFixed(2) }),
  }))
  printTable(`1 KB deliveries accepted, ${LANES} at a time (higher is better)`, rows)
  if (!hasRedis) console.log(`\n${NO_REDIS}`)
}

async function compareSizes(open) {
  console.error('\nStoring a million deliveries. It takes a few minutes…')
  const contenders = {}
  for (const [size, count] of Object.entries({ small: 10_000, large: 1_000_000 })) {
    const inbox = await open('sqlite-inbox')
    await fill(inbox, count)
    const receiver = receiverOn(inbox)
    const [list, counts] = [timed(() => inbox.list()), timed(() => inbox.counts())]
    const filtered = timed(() => inbox.list({ status: 'failed', event: 'paid', since: 0 }))
    contenders[size] = async () => ({
      Accepting: await accept(receiver),
      Working: await work(inbox, 10),
      list: await list(),
      'list, by a filter that nothing matches': await filtered(),
      counts: await counts(),
    })
  }
  const { small, large } = await interleave(contenders, ROUNDS)
  const rows = Object.keys(small[0]).map((Step) => {
    const [base, samples] = [small, large].map((rounds) => rounds.map((round) => round[Step]))
    const over = ratio(samples, base).toFixed(2)
    return { Step, 'With 10,000': `${Math.round(median(base))} µs`, 'With 1,000,000': over }
  })
  printTable('The SQLite inbox as it fills: time over that with 10,000 stored', rows)
}

async function measureWaking(open) {
  const inbox = await open('sqlite-inbox')
  const waits = []
  let sentAt
  const receiver = receiverOn(inbox, () => waits.push(performance.now() - sentAt))
  inbox.work(receiver)
  for (let n = 0; n < 50; n++) {
    const request = await signed()
    sentAt = performance.now()
    await receiver(request)
    while (waits.length <= n) await sleep(1)
    await sleep(70)
  }
  const row = {
    Median: `${median(waits).toFixed(1)} ms`,
    Longest: `${Math.max(...waits).toFixed(1)} ms`,
  }
  printTable("From a request to its handler's start, with an idle SQLite worker", [row])
}

/** Measures the inboxes beside each other, and the one on SQLite as it fills. */
export async function inbox() {
  for (const part of [comparePeers, compareSizes, measureWaking]) {
    const folder = mkdtempSync(join(tmpdir(), 'plugwire-bench-'))
    const cleanUps = [() => rmSync(folder, { recursive: true })]
    async function open(name) {
      const own = join(folder, `${cleanUps.length}`)
      mkdirSync(own)
      const server = await INBOXES[name].start(own)
      cleanUps.unshift(server.stop)
      const opened = await INBOXES[name].open(server, {})
      cleanUps.unshift(opened.close)
      return opened.inbox
    }
    try {
      await part(open)
    } finally {
      for (const cleanUp of cleanUps) await cleanUp()
    }
  }
}
