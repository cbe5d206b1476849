import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { Agent } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { freePort } from '@plugwire/servers'
import { processFor } from './fleet.js'
import { KEYS, tallyInbox } from './inbox-tally.js'
import { INBOXES } from './inboxes.js'
import { seeded } from './seeded.js'
import { post } from './sender.js'

const WORKERS = 2
const OUTAGE_MS = 2000
const LEASE_MS = 3000

/** What is still in the inbox once nothing has finished for this long counts as lost. */
const STUCK_MS = 60_000

/**
 * Sends each delivery once, with no retry, to an inbox. In each round, every worker is killed once
 * and the handlers fail for a while, in a seeded order. Gives the counts.
 */
export async function drillInbox({ backend, deliveries, seed, rounds, isOrdered = false }) {
  const folder = mkdtempSync(join(tmpdir(), 'plugwire-drill-'))
  const [ledger, outage] = [join(folder, 'ledger'), join(folder, 'outage')]
  writeFileSync(ledger, '')
  const cleanUps = [() => rmSync(folder, { recursive: true })]
  try {
    const server = await INBOXES[backend].start(folder)
    cleanUps.unshift(server.stop)
    const port = await freePort()
    const settings = { backend, server, leaseMs: LEASE_MS, isOrdered, ledger, outage }
    const [receiver, ...workers] = [port, ...Array(WORKERS)].map((own) =>
      processFor('inbox-node.js', { ...settings, port: own }),
    )
    for (const node of [receiver, ...workers]) {
      await node.start()
      cleanUps.unshift(node.kill)
    }

    async function failHandlers() {
      writeFileSync(outage, '')
      await sleep(OUTAGE_MS)
      rmSync(outage)
    }
    // A kill waits for one lane to be sent, so that it finds the workers busy.
    const kill = (worker) => (sent) => sent.then(worker.kill).then(worker.start)
    const random = seeded(seed)
    const round = () =>
      [failHandlers, ...workers.map(kill)]
        .map((fault) => [random(), fault])
        .sort(([a], [b]) => a - b)
        .map(([, fault]) => fault)
    const accepted = await sendOnce(deliveries, port, Array.from({ length: rounds }, round).flat())

    const { inbox, close } = await INBOXES[backend].open(server, {})
    cleanUps.unshift(close)
    await drain(inbox)
    return { kills: rounds * WORKERS, ...tallyInbox(accepted, readFileSync(ledger, 'utf8')) }
  } finally {
    for (const cleanUp of cleanUps) await cleanUp()
  }
}

/** Sends in equal parts, with one fault beside each part but the first. Gives the ids that got a 200. */
async function sendOnce(deliveries, port, faults) {
  const agent = new Agent({ keepAlive: true })
  const accepted = new Set()
  const size = Math.ceil(deliveries / (faults.length + 1))
  async function lane(from, to) {
    for (let id = from; id < to; id += KEYS) {
      if ((await post({ port, id: `${id}`, agent, timeoutMs: 30_000 })) === 200)
        accepted.add(`${id}`)
    }
  }
  for (const [part, fault] of [undefined, ...faults].entries()) {
    const to = Math.min(deliveries, (part + 1) * size)
    const lanes = Array.from({ length: KEYS }, (_, n) => lane(part * size + n, to))
    await Promise.all([...lanes, fault?.(lanes[0])])
  }
  agent.destroy()
  return accepted
}

async function drain(inbox) {
  let last = { left: undefined, at: Date.now() }
  while (last.left !== 0 && Date.now() - last.at < STUCK_MS) {
    await sleep(250)
    const { waiting, running } = await inbox.counts()
    if (waiting + running !== last.left) last = { left: waiting + running, at: Date.now() }
  }
}
