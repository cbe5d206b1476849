import { setTimeout as sleep } from 'node:timers/promises'

/** How long a store stays down. */
const OUTAGE_MS = 500

/** How long clients may take to find a store that is back. */
const RECONNECT_MS = 500

/**
 * Spreads faults evenly over the deliveries. In each round every process is killed once and the
 * store crashes once, in a seeded order.
 */
export function planFaults({ rounds, deliveries, nodes, server, random }) {
  const killed = new Set()
  const outages = []

  const kill = (node) => async () => {
    killed.add(await node.kill())
    await node.start()
  }
  async function restartStore() {
    const from = Date.now()
    await server.crash()
    await sleep(OUTAGE_MS)
    await server.start()
    outages.push({ from, to: Date.now() + RECONNECT_MS })
  }
  const shuffled = () =>
    [restartStore, ...nodes.map(kill)]
      .map((fault) => [random(), fault])
      .sort(([a], [b]) => a - b)
      .map(([, fault]) => fault)

  const faults = Array.from({ length: rounds }, shuffled).flat()
  const spacing = Math.floor(deliveries / (faults.length + 1))
  let current = Promise.resolve()
  let finish
  const finished = new Promise((resolve) => {
    finish = resolve
  })
  if (!faults.length) finish()

  return {
    killed,
    outages,
    finished,
    /** Starts the fault that is due at this delivery, once the one before it is over. */
    async onStart(index) {
      const fault = index && index % spacing === 0 && faults.shift()
      if (!fault) return
      const previous = current
      current = previous.then(fault)
      if (!faults.length) finish(current)
      await previous
    },
  }
}
