// What every runtime must do, written with nothing that only some of them have.
import { createReceiver, fetchHandler } from '@plugwire/core'
import * as senders from '@plugwire/core/senders'
import { createDelivery, explain } from '@plugwire/core/testing'
import { honoHandler } from '@plugwire/hono'
import { catalogue } from '@plugwire/senders/testing'
import { Hono } from 'hono'
import { conform } from './conformance.js'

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
async function exerciseAll(cases) {
  const results = []
  for (const { name, ...options } of cases)
    results.push(await exercise({ ...options, sender: Reflect.get(senders, name) }))
  return results
}

const overFetch = (handlerOf) => (receiver) => {
  const handler = handlerOf(receiver)
  return async ({ path, headers, rawBody: body }) => {
    const request = new Request(`http://localhost${path}`, { method: 'POST', headers, body })
    return (await handler(request)).status
  }
}

const overHono = (receiver) => new Hono().post('/hook', honoHandler(receiver)).fetch

/** Puts the whole catalogue through the conformance suite, on Hono and on `fetchHandler`. */
async function conformAll(rsaKeys) {
  const found = {}
  for (const simulation of catalogue) {
    found[simulation.sender.name] = {
      hono: await conform(simulation, overFetch(overHono), rsaKeys),
      fetchHandler: await conform(simulation, overFetch(fetchHandler), rsaKeys),
    }
  }
  return found
}

/** Runs all that a runtime must do. */
export const run = async ({ cases, rsaKeys }) => ({
  core: await exerciseAll(cases),
  catalogue: await conformAll(rsaKeys),
})
