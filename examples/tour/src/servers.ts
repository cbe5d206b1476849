import { once } from 'node:events'
import type { Server } from 'node:http'
import { serve } from '@hono/node-server'
import type { Receiver } from '@plugwire/core'
import { expressMiddleware } from '@plugwire/express'
import { fastifyPlugin } from '@plugwire/fastify'
import { honoHandler } from '@plugwire/hono'
import express from 'express'
import fastify from 'fastify'
import { Hono } from 'hono'

const HOST = '127.0.0.1'

async function listening(server: Server): Promise<Server> {
  await once(server, 'listening')
  return server
}

/** For each framework, how to serve a receiver at `/hook` on a free port. */
export const frameworks: Record<string, (receiver: Receiver) => Promise<Server>> = {
  Express(receiver) {
    const app = express().post('/hook', expressMiddleware(receiver))
    return listening(app.listen(0, HOST))
  },

  Hono(receiver) {
    const app = new Hono().post('/hook', honoHandler(receiver))
    return listening(serve({ fetch: app.fetch, port: 0, hostname: HOST }) as Server)
  },

  async Fastify(receiver) {
    const app = fastify()
    app.register(fastifyPlugin, { path: '/hook', receiver })
    await app.listen({ port: 0, host: HOST })
    return app.server
  },
}
