// `npm run drill -- [--deliveries 10000] [--seed 1] [backend …]`
import { parseArgs } from 'node:util'
import { hasRedis, NO_REDIS } from '@plugwire/servers'
import { BACKENDS } from './backends.js'
import { drill } from './drill.js'
import { drillInbox } from './inbox-drill.js'
import { INBOXES } from './inboxes.js'
import { holds } from './tally.js'

const RUNS = {
  'No faults': { policy: 'patient', rounds: 0 },
  Faults: { policy: 'patient', rounds: 3 },
  "Faults, Mushi's 5 attempts": { policy: 'mushi', rounds: 3 },
  "Faults, Tether's 3 attempts": { policy: 'tether', rounds: 3 },
}
const COLUMNS = {
  kills: 'Kills',
  restarts: 'Store restarts',
  lost: 'Lost',
  repeated: 'Repeated',
  unexcused: 'of them not in flight',
  exhausted: 'Out of attempts',
  neverRan: 'of them never run',
}
const INBOX_COLUMNS = {
  accepted: 'Got a 200',
  kills: 'Kills',
  failures: 'Failed attempts',
  lost: 'Lost',
  repeated: 'Repeated',
  outOfOrder: 'Out of order',
}
const ALL = { ...BACKENDS, ...INBOXES }

const print = (cells) => console.log(`| ${cells.join(' | ')} |`)

function printHeads(title, heads) {
  console.log(`\n${title}\n`)
  print(heads)
  print(heads.map(() => '---'))
}

function readArguments() {
  const option = (value) => ({ type: 'string', default: value })
  const { values, positionals } = parseArgs({
    options: { deliveries: option('10000'), seed: option('1') },
    allowPositionals: true,
  })
  const [deliveries, seed] = [Number(values.deliveries), Number(values.seed)]
  if (!(Number.isInteger(deliveries) && deliveries >= 100 && Number.isInteger(seed) && seed >= 0)) {
    throw new Error('--deliveries is a whole number from 100, and --seed one from 0')
  }
  const names = Object.keys(ALL)
  if (!positionals.every((name) => names.includes(name))) {
    throw new Error(`The backends are: ${names.join(', ')}`)
  }
  return { deliveries, seed, asked: positionals.length ? positionals : names }
}

async function drillStores(backends, { deliveries, seed }) {
  printHeads(
    `${deliveries} deliveries in each run, one in five of them sent twice. Seed ${seed}.`,
    ['Run', 'Backend', ...Object.values(COLUMNS), 'Guarantee'],
  )
  for (const [title, run] of Object.entries(RUNS)) {
    for (const backend of backends.filter((name) => !(run.rounds && BACKENDS[name].isSpared))) {
      const counts = await drill({ backend, deliveries, seed, ...run })
      const isKept = holds(counts, { ...BACKENDS[backend], ...run })
      if (!isKept) process.exitCode = 1
      const cells = Object.keys(COLUMNS).map((column) => counts[column])
      print([title, backend, ...cells, isKept ? 'holds' : 'BROKEN'])
    }
  }
}

async function drillInboxes(backends, { deliveries, seed }) {
  const heads = ['Inbox', 'orderBy', ...Object.values(INBOX_COLUMNS), 'Guarantee']
  printHeads(
    `${deliveries} deliveries in each run, from a sender that never retries. Seed ${seed}.`,
    heads,
  )
  for (const backend of backends) {
    for (const isOrdered of INBOXES[backend].canOrder ? [false, true] : [false]) {
      const counts = await drillInbox({ backend, deliveries, seed, rounds: 3, isOrdered })
      const isKept = counts.accepted > 0 && !counts.lost && !(isOrdered && counts.outOfOrder)
      if (!isKept) process.exitCode = 1
      const cells = Object.keys(INBOX_COLUMNS).map((column) => counts[column])
      print([backend, isOrdered ? 'yes' : 'no', ...cells, isKept ? 'holds' : 'BROKEN'])
    }
  }
}

async function main({ asked, ...size }) {
  const backends = asked.filter((name) => hasRedis || !ALL[name].needsRedis)
  const [stores, inboxes] = [BACKENDS, INBOXES].map((kind) =>
    backends.filter((name) => name in kind),
  )
  if (stores.length) await drillStores(stores, size)
  if (inboxes.length) await drillInboxes(inboxes, size)
  if (backends.length < asked.length) {
    console.error(`\n${NO_REDIS}`)
    if (process.env.CI === 'true' || !backends.length) process.exitCode = 1
  }
}

let settings
try {
  settings = readArguments()
} catch (error) {
  console.error(error.message)
  process.exit(2)
}
await main(settings)
