/** How many order keys there are. Each has one lane of the sender, so its ids arrive in order. */
export const KEYS = 50

/** A delivery's order key. */
export const keyOf = (id) => Number(id) % KEYS

/**
 * Counts what became of the deliveries that got a 200, from a ledger's lines, `<ran|failed> <id>`.
 * A run is out of order if a later delivery of its key ran before it, even if it is only a repeat.
 */
export function tallyInbox(accepted, ledger) {
  const counts = { accepted: accepted.size, failures: 0, lost: 0, repeated: 0, outOfOrder: 0 }
  const ran = new Set()
  const latest = new Map()
  for (const line of ledger.split('\n').filter(Boolean)) {
    const [mark, id] = line.split(' ')
    if (mark === 'failed') {
      counts.failures++
      continue
    }
    if (ran.has(id)) counts.repeated++
    ran.add(id)
    if (Number(id) < (latest.get(keyOf(id)) ?? 0)) counts.outOfOrder++
    else latest.set(keyOf(id), Number(id))
  }
  counts.lost = [...accepted].filter((id) => !ran.has(id)).length
  return counts
}
