import { Agent, request } from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { mushi } from '@plugwire/core/senders'
import { createDelivery } from '@plugwire/core/testing'

/** Shared by the drill's sender and receivers. */
export const SECRET = 'a-secret-for-the-drill'

/** How much faster than real time the limited senders and their receivers' leases run. */
export const SCALE = 10

/** How each sender retries, in real seconds. Tether publishes its attempts, and not its times. */
export const POLICIES = {
  patient: { timeout: 100, gaps: Array(600).fill(2) },
  mushi: { timeout: 8, gaps: [30, 120, 600, 3600] },
  tether: { timeout: 10, gaps: [1, 5] },
}

const LANES = 32

/** A host also sends at its own pace, and does not hurry through its backlog in an outage. */
const LANE_PAUSE_MS = 30

/** Makes one attempt. Gives its status, or nothing if no answer came. */
export async function post({ port, id, agent, timeoutMs }) {
  const delivery = { sender: mushi, secret: SECRET, event: 'test.delivery', deliveryId: id }
  const { headers, rawBody } = await createDelivery(delivery)
  return new Promise((resolve) => {
    const signal = AbortSignal.timeout(timeoutMs)
    request({ host: '127.0.0.1', port, method: 'POST', headers, agent, signal })
      .on('response', (response) => resolve(response.on('error', () => {}).resume().statusCode))
      .on('error', () => resolve(undefined))
      .end(rawBody)
  })
}

/**
 * Sends each delivery until it gets a 2xx or has no attempt left, and one in five twice at once.
 * `onStart` hears of each before it is sent. Gives the ids that got a 2xx.
 */
export async function sendAll({ deliveries, ports, policy, random, onStart, isCalm }) {
  const { timeout, gaps } = POLICIES[policy]
  const agent = new Agent({ keepAlive: true })
  const accepted = new Set()
  let turn = 0

  async function attempt(id) {
    const port = ports[turn++ % ports.length]
    const status = await post({ port, id, agent, timeoutMs: (timeout * 1000) / SCALE })
    if (status === 200) accepted.add(id)
    // Neither a success nor a 4xx is tried again.
    return status < 500
  }
  async function retry(id) {
    for (const gap of gaps) {
      await pause((gap * 1000) / SCALE, isCalm)
      if (await attempt(id)) return
    }
  }

  const copies = Array.from({ length: deliveries }, () => (random() < 0.2 ? 2 : 1))
  const retries = []
  let next = 0
  async function lane() {
    while (next < deliveries) {
      const index = next++
      await onStart(index)
      const send = async () => (await attempt(`${index}`)) || retries.push(retry(`${index}`))
      await Promise.all([sleep(LANE_PAUSE_MS), ...Array.from({ length: copies[index] }, send)])
    }
  }
  await Promise.all(Array.from({ length: LANES }, lane))
  await Promise.all(retries)
  agent.destroy()
  return accepted
}

/**
 * Waits `ms`, but no further once all is calm, since more time would change nothing. It looks every
 * few seconds from its own start, so that retries stay as spread out as the failures were.
 */
async function pause(ms, isCalm) {
  let left = ms
  do {
    await sleep(Math.min(left, 5000))
    left -= 5000
  } while (left > 0 && !isCalm())
}
