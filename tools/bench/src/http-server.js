// Serves one framework in one way: `node http-server.js <framework> plain|recipe|plugwire|forgetful`.
import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { createReceiver, memoryStore } from '@plugwire/core'
import { stripe } from '@plugwire/core/senders'
import { expressMiddleware } from '@plugwire/express'
import { fastifyPlugin } from '@plugwire/fastify'
import { honoHandler } from '@plugwire/hono'
import express from 'express'
import fastify from 'fastify'
import { Hono } from 'hono'
import Stripe from 'stripe'
import { SECRET } from './payload.js'

const [framework, asked] = process.argv.slice(2)
const way = asked === 'forgetful' ? 'plugwire' : asked

let handled = 0
const handle = async () => void handled++
const answer = async (event) => {
  await handle(event)
  return { ok: true }
}
const check = (body, signature) => Stripe.webhooks.constructEvent(body, signature, SECRET)

/** A store as a server that has run for a while has it, where each new id pushes out an old one. */
function fullStore() {
  const store = memoryStore()
  for (let n = 0; n < 100_000; n++) {
    const key = JSON.stringify(['bench', null, `old_${`${n}`.padStart(24, '0')}`])
    store.complete(key, store.claim(key))
  }
  return store
}

const receiver = createReceiver({
  name: 'bench',
  sender: stripe,
  secret: SECRET,
  on: { paid: handle },
  ...(asked === 'plugwire' ? { store: fullStore() } : { dedupe: false }),
})

const LISTENERS = {
  Express() {
    const routes = {
      plain: [express.json(), async (req, res) => res.json(await answer(req.body))],
      recipe: [
        express.raw({ type: 'application/json' }),
        async (req, res) =>
          res.json(await answer(check(req.body, req.headers['stripe-signature']))),
      ],
      plugwire: [expressMiddleware(receiver)],
    }
    return express().post('/', ...routes[way])
  },
  async Fastify() {
    const app = fastify()
    if (way === 'plugwire') app.register(fastifyPlugin, { path: '/', receiver })
    else if (way === 'plain') app.post('/', ({ body }) => answer(body))
    else {
      app.addContentTypeParser('application/json', { parseAs: 'buffer' }, (_, body, done) =>
        done(null, body),
      )
      app.post('/', ({ body, headers }) => answer(check(body, headers['stripe-signature'])))
    }
    await app.ready()
    return app.routing
  },
  Hono() {
    const routes = {
      plain: async (c) => c.json(await answer(await c.req.json())),
      recipe: async (c) =>
        c.json(await answer(check(await c.req.text(), c.req.header('stripe-signature')))),
      plugwire: honoHandler(receiver),
    }
    return getRequestListener(new Hono().post('/', routes[way]).fetch)
  },
}

const server = createServer({ keepAliveTimeout: 0 }, await LISTENERS[framework]())
server.listen(0, '127.0.0.1', () => process.send(server.address().port))
process.on('disconnect', () => process.exit())
process.on('message', () => {
  const { user, system } = process.cpuUsage()
  process.send({ handled, cpuUs: user + system })
})
