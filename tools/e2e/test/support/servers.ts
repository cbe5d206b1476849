import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { fetchHandler } from '@plugwire/core'
import { lambdaHandler, nodeHandler } from '@plugwire/core/node'
import { expressMiddleware } from '@plugwire/express'
import { fastifyPlugin } from '@plugwire/fastify'
import { honoHandler } from '@plugwire/hono'
import express5 from 'express'
import express4 from 'express4'
import fastify5 from 'fastify'
import fastify4 from 'fastify4'
import { Hono as Hono4 } from 'hono'
import { Hono as Hono5 } from 'hono5'
import { onTestFinished } from 'vitest'
import { invoke, post } from './clients'

export const EXPRESS = Object.entries({ 'Express 4': express4, 'Express 5': express5 })
export const HONO = Object.entries({ 'Hono 4': Hono4, 'Hono 5': Hono5 })
export const FASTIFY = Object.entries({ 'Fastify 4': fastify4, 'Fastify 5': fastify5 })

/** Serves on a free loopback port until the test ends, and gives the port. */
export async function listen(listener) {
  const server = createServer(listener)
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve))
  onTestFinished(() => {
    server.closeAllConnections()
    server.close()
  })
  return server.address().port
}

// Left to itself it replaces the global Request and Response, for every other test too.
export const listenFetch = (fetch) =>
  listen(getRequestListener(fetch, { overrideGlobalObjects: false }))

export async function listenFastify(app) {
  await app.listen({ port: 0, host: '127.0.0.1' })
  onTestFinished(() => {
    app.server.closeAllConnections()
    return app.close()
  })
  return app.server.address().port
}

/** Every adapter that has a server: its name, and a function from a receiver to a port. */
export const SERVERS = [
  ...EXPRESS.map(([name, express]) => [
    name,
    (receiver) => listen(express().all('/hook', expressMiddleware(receiver))),
  ]),
  ...HONO.map(([name, Hono]) => [
    name,
    (receiver) => listenFetch(new Hono().all('/hook', honoHandler(receiver)).fetch),
  ]),
  ...FASTIFY.map(([name, fastify]) => [
    name,
    async (receiver) => {
      const app = fastify()
      app.register(fastifyPlugin, { path: '/hook', receiver })
      return listenFastify(app)
    },
  ]),
  ['fetchHandler', (receiver) => listenFetch(fetchHandler(receiver))],
  ['nodeHandler', (receiver) => listen(nodeHandler(receiver))],
]

/** Every adapter: its name, and a function from a receiver to a function that sends to it. */
export const ADAPTERS = [
  ...SERVERS.map(([name, serve]) => [
    name,
    async (receiver) => {
      const port = await serve(receiver)
      return (request) => post(port, request)
    },
  ]),
  ...[1, 2].map((version) => [
    `lambdaHandler v${version}`,
    async (receiver) => {
      const handler = lambdaHandler(receiver)
      return (request) => invoke(handler, version, request)
    },
  ]),
]
