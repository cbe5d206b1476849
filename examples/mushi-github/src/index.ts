// Opens a GitHub issue for each classified report, and closes it when the fix is applied.
import { createPluginHandler } from '@plugwire/core/mushi'
import { fastifyPlugin } from '@plugwire/fastify'
import fastify from 'fastify'
import { closeIssue, openIssue } from './github'

const { MUSHI_PLUGIN_SECRET, HOST = '127.0.0.1', PORT = '3000' } = process.env

const app = fastify({ logger: { level: 'warn' } })

const receiver = createPluginHandler({
  secret: MUSHI_PLUGIN_SECRET,
  logger: app.log,
  // Mushi waits 8 s, then counts the delivery as failed and sends it again.
  timeoutMs: 7000,
  on: {
    'report.classified': ({ data }, { signal }) => openIssue(data.report, signal),
    'fix.applied': ({ data }, { signal }) => closeIssue(data.report.id, signal),
  },
})

app.register(fastifyPlugin, { path: '/mushi/webhook', receiver })

console.log(`Listening on ${await app.listen({ host: HOST, port: Number(PORT) })}`)
