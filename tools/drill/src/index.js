// `npm run drill -- [--deliveries 10000] [--seed 1] [backend …]`
import { parseArgs } from 'node:util'
import { hasRedis, NO_REDIS } from '@plugwire/servers'
import { BACKENDS } from './backends.js'
import { drill } from './drill.js'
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
  const names = Object.keys(BACKENDS)
  if (!positionals.every((name) => names.includes(name))) {
    throw new Error(`The backends are: ${names.join(', ')}`)
  }
  return { deliveries, seed, asked: positionals.length ? positionals : names }
}

async function main({ deliveries, seed, asked }) {
  const backends = asked.filter((name) => hasRedis || !BACKENDS[name].needsRedis)
  const print = (cells) => console.log(`| ${cells.join(' | ')} |`)
  const heads = ['Run', 'Backend', ...Object.values(COLUMNS), 'Guarantee']
  console.log(
    `${deliveries} deliveries in each run, one in five of them sent twice. Seed ${seed}.\n`,
  )
  print(heads)
  print(heads.map(() => '---'))

  for (const [title, run] of Object.entries(RUNS)) {
    for (const backend of backends.filter((name) => !(run.rounds && BACKENDS[name].isSpared))) {
      const counts = await drill({ backend, deliveries, seed, ...run })
      const isKept = holds(counts, { ...BACKENDS[backend], ...run })
      if (!isKept) process.exitCode = 1
      const cells = Object.keys(COLUMNS).map((column) => counts[column])
      print([title, backend, ...cells, isKept ? 'holds' : 'BROKEN'])
    }
  }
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
