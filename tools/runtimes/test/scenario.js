// What every runtime must do, written with nothing that only some of them have.
import { createReceiver, fetchHandler } from '@plugwire/core'
import * as senders from '@plugwire/core/senders'
import { createDelivery, explain } from '@plugwire/core/testing'
import { honoHandler } from '@plugwire/hono'
import { Hono } from 'hono'

const logger = { warn() {}, error() {} }

async function exercise(options) {
  const seen = []
  const receiver = createReceiver({
    ...options,
    logger,
    on: { '*': (e) => seen.push(e.data.title) },
  })
  const app = new Hono().post('/', honoHandler(receiver))
  const { headers, rawBody } = await createDelivery({ ...options, data: { title: 'Größe 💥' } })
  const request = (body) => new Request('http://localhost/', { method: 'POST', headers, body })
  const answers = [
    await app.fetch(request(rawBody)),
    await fetchHandler(receiver)(request(rawBody)),
    await app.fetch(request(rawBody.replace('Gr', 'Kr'))),
  ]
  const { cause } = await explain({ ...options, headers, rawBody: `${rawBody}\n` })
  return { statuses: answers.map(({ status }) => status), seen, cause }
}

/** Runs each case through Hono and `fetchHandler`. */
export async function run(cases) {
  const results = []
  for (const { name, ...options } of cases)
    results.push(await exercise({ ...options, sender: Reflect.get(senders, name) }))
  return results
}
