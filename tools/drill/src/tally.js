/** Reads a ledger's lines, `<ran|ended> <id> <pid> <time>`, into each id's runs in order. */
export function readRuns(ledger) {
  const runs = new Map()
  for (const line of ledger.split('\n').filter(Boolean)) {
    const [mark, id, pid, time] = line.split(' ')
    if (!runs.has(id)) runs.set(id, [])
    if (mark === 'ran') runs.get(id).push({ pid: Number(pid), from: Number(time) })
    else {
      const run = runs.get(id).findLast((run) => run.pid === Number(pid) && !run.to)
      if (run) run.to = Number(time)
    }
  }
  return runs
}

/**
 * Counts what became of the deliveries. A run was in flight at a fault if its process was killed
 * before it ended, or if it overlapped an outage. Each such run excuses one repeat.
 */
export function tally({ deliveries, accepted, runs, killed, outages }) {
  const wasCut = ({ pid, from, to }) =>
    (!to && killed.has(pid)) ||
    outages.some((outage) => from <= outage.to && (to ?? from + 5000) >= outage.from)

  const counts = { lost: 0, repeated: 0, unexcused: 0, exhausted: 0, neverRan: 0 }
  for (let index = 0; index < deliveries; index++) {
    const own = runs.get(`${index}`) ?? []
    const isAccepted = accepted.has(`${index}`)
    if (!isAccepted) counts.exhausted++
    if (!own.length) counts[isAccepted ? 'lost' : 'neverRan']++
    if (own.length > 1) counts.repeated++
    if (own.length > 1 + own.filter(wasCut).length) counts.unexcused++
  }
  return counts
}

/** Whether a drill's counts keep the guarantee. */
export const holds = ({ lost, repeated, unexcused, exhausted }, { isTransactional, policy }) =>
  !lost && !unexcused && !(isTransactional && repeated) && !(policy === 'patient' && exhausted)
