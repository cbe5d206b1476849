import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { BACKENDS } from './backends.js'
import { planFaults } from './faults.js'
import { startFleet } from './fleet.js'
import { seeded } from './seeded.js'
import { SCALE, sendAll } from './sender.js'
import { readRuns, tally } from './tally.js'

const DRAIN_MS = 120_000

/** Runs one drill on a fresh backend, and gives its counts. With no `rounds` there is no fault. */
export async function drill({
  backend,
  deliveries,
  seed,
  rounds = 0,
  policy = 'patient',
  leaseMs = rounds ? 15_000 / SCALE : 15_000,
}) {
  const { start, open, isTransactional, workers } = BACKENDS[backend]
  const folder = mkdtempSync(join(tmpdir(), 'plugwire-drill-'))
  const ledger = join(folder, 'ledger')
  writeFileSync(ledger, '')
  const cleanUps = [() => rmSync(folder, { recursive: true })]
  try {
    const server = await start(folder)
    cleanUps.unshift(server.stop)
    const inspect = async (look) => {
      const opened = await open(server, {})
      return look(opened).finally(opened.close)
    }
    if (isTransactional) await inspect(({ pool }) => pool.query('CREATE TABLE effects (id text)'))
    const { ports, nodes, stop } = await startFleet({ backend, server, leaseMs, ledger })
    cleanUps.unshift(stop)

    const random = seeded(seed)
    const { onStart, finished, killed, outages } = planFaults({
      rounds,
      deliveries,
      nodes,
      server,
      random,
    })
    let calmAt = Infinity
    finished.then(() => {
      calmAt = Date.now() + leaseMs
    })
    const isCalm = () => Date.now() > calmAt
    const accepted = await sendAll({ deliveries, ports, policy, random, onStart, isCalm })
    await finished
    if (workers) await inspect(drain)

    const runs = readRuns(
      isTransactional ? await inspect(readEffects) : readFileSync(ledger, 'utf8'),
    )
    const counts = tally({ deliveries, accepted, runs, killed, outages })
    return { kills: killed.size, restarts: outages.length, ...counts }
  } finally {
    for (const cleanUp of cleanUps) await cleanUp()
  }
}

/** What is still in the queue after the wait counts as lost. */
async function drain({ jobs }) {
  const deadline = Date.now() + DRAIN_MS
  while ((await jobs.getJobCountByTypes('waiting', 'active', 'delayed')) && Date.now() < deadline) {
    await sleep(100)
  }
}

/** The committed rows, as a ledger. With no process and no time, none can excuse a repeat. */
async function readEffects({ pool }) {
  const { rows } = await pool.query('SELECT id FROM effects')
  return rows.map(({ id }) => `ran ${id} 0 0`).join('\n')
}
