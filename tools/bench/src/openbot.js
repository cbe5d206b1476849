import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { agentOutput } from '@plugwire/openbot'
import { createHost, memoryStorage, sqliteStorage } from '@plugwire/openbot/host'
import Database from 'better-sqlite3'
import { interleave, median, printTable, ratio } from './measure.js'

const EVENTS_PER_RUN = 4
const RUNS_PER_SAMPLE = 25

const echo = {
  id: 'echo',
  factory: () => (builder) =>
    builder.on('agent:invoke', async function* ({ data }) {
      yield agentOutput({ agentId: 'bot', content: data.content })
    }),
}

/** Gives a function that makes some runs, and gives the microseconds per event. */
async function sampler(storage, threadOf) {
  const host = await createHost({ agents: [{ id: 'bot', plugins: [{ plugin: echo }] }], storage })
  let runs = 0
  return async (count = RUNS_PER_SAMPLE) => {
    const message = { type: 'agent:invoke', data: { content: 'A message of an ordinary length.' } }
    const start = performance.now()
    let events = 0
    for (let left = count; left > 0; left--) {
      for await (const _ of host.publish(message, { channelId: 'c', threadId: threadOf(runs++) }))
        events++
    }
    if (events !== count * EVENTS_PER_RUN) throw new Error('A run failed')
    return ((performance.now() - start) * 1000) / events
  }
}

/** Times an event on a storage that holds many, beside one that starts empty. */
export async function openbot() {
  const folder = mkdtempSync(join(tmpdir(), 'plugwire-'))
  const databases = []
  function onDisk() {
    databases.push(new Database(join(folder, `${databases.length}.db`)))
    databases.at(-1).pragma('journal_mode = WAL')
    return sqliteStorage({ db: databases.at(-1) })
  }
  const spreads = { 'One thread': () => 't', 'A thread per run': (run) => `t${run}` }
  const rows = []
  for (const [name, open] of Object.entries({ Memory: memoryStorage, SQLite: onDisk })) {
    for (const [spread, threadOf] of Object.entries(spreads)) {
      const contenders = {}
      for (const stored of [0, 10_000, 100_000]) {
        contenders[stored] = await sampler(open(), threadOf)
        if (stored) await contenders[stored](stored / EVENTS_PER_RUN)
      }
      const samples = await interleave(contenders, 21)
      rows.push({
        Storage: name,
        Events: spread,
        'Empty, µs': median(samples[0]).toFixed(0),
        'At 10,000': ratio(samples[10_000], samples[0]).toFixed(2),
        'At 100,000': ratio(samples[100_000], samples[0]).toFixed(2),
      })
    }
  }
  for (const db of databases) db.close()
  rmSync(folder, { recursive: true })
  printTable('Time per OpenBot event, over that on a storage that starts empty', rows)
}
