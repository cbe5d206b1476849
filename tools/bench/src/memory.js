import { createReceiver } from '@plugwire/core'
import { github, stripe } from '@plugwire/core/senders'
import { createDelivery } from '@plugwire/core/testing'
import { interleave, median, printTable, timed } from './measure.js'
import { SECRET as secret } from './payload.js'

/** Weighs the heap as a million distinct deliveries pass through one receiver. */
export async function memory() {
  let handled = 0
  const receiver = createReceiver({ sender: stripe, secret, on: { paid: async () => handled++ } })
  const row = {}
  for (let sent = 1; sent <= 1e6; sent++) {
    await receiver(await createDelivery({ sender: stripe, secret, event: 'paid' }))
    if (sent % 200_000) continue
    globalThis.gc()
    row[handled.toLocaleString('en')] = `${(process.memoryUsage().heapUsed / 1e6).toFixed(1)} MB`
  }
  printTable('Heap after this many deliveries', [row])
}

/** Times the whole receiver on ever larger bodies, beside `JSON.parse` alone. */
export async function scale() {
  const receiver = createReceiver({ sender: github, secret, on: { push() {} } })
  const rows = []
  for (const [Body, bytes] of Object.entries({ '100 KB': 1e5, '1 MB': 1e6, '25 MB': 25e6 })) {
    const commits = Array.from({ length: bytes / 500 }, (_, id) => ({
      id,
      message: 'x'.repeat(474),
    }))
    const delivery = await createDelivery({
      sender: github,
      secret,
      event: 'push',
      data: { commits },
    })
    // With no id, every call runs the handler.
    const { 'x-github-delivery': _id, ...headers } = delivery.headers
    const rawBody = Buffer.from(delivery.rawBody)
    const samples = await interleave(
      {
        Receiver: timed(async () => (await receiver({ headers, rawBody })).status === 200),
        'JSON.parse alone': timed(() => JSON.parse(rawBody.toString())),
      },
      7,
    )
    const perByte = ([name, times]) => [name, ((median(times) * 1000) / rawBody.length).toFixed(2)]
    rows.push({ Body, ...Object.fromEntries(Object.entries(samples).map(perByte)) })
  }
  printTable('Nanoseconds per byte', rows)
}
