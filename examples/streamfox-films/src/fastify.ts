// Mounts the plugin under /films in a Fastify app.
import { getRequestListener } from '@hono/node-server'
import { createServer } from '@plugwire/streamfox'
import Fastify from 'fastify'
import { plugin } from './plugin'

const app = Fastify()
const films = getRequestListener(createServer(plugin, { basePath: '/films' }).fetch)
for (const path of ['/films', '/films/*']) {
  app.all(path, (request, reply) => films(request.raw, reply.hijack().raw))
}

const { PORT = 3000, HOST = '127.0.0.1' } = process.env
console.log(`Listening on ${await app.listen({ port: Number(PORT), host: HOST })}/films`)
