import { createServer } from 'node:http'
import { trace } from '@opentelemetry/api'
import { createReceiver, type DeliveryStore, defineSender, fetchHandler } from '@plugwire/core'
import { createPluginHandler, type MushiSeverity } from '@plugwire/core/mushi'
import { lambdaHandler, nodeHandler } from '@plugwire/core/node'
import { mushi, tether } from '@plugwire/core/senders'
import { sqliteInbox } from '@plugwire/durable/inbox'
import { expressMiddleware, keepRawBody } from '@plugwire/express'
import { fastifyPlugin } from '@plugwire/fastify'
import { honoHandler } from '@plugwire/hono'
import express from 'express'
import fastify from 'fastify'
import { type Context, Hono } from 'hono'
import { expectTypeOf, it } from 'vitest'
import { z } from 'zod'

const secret = process.env.SECRET

it('types an event by its name', () => {
  createPluginHandler({
    secret,
    on: {
      'report.classified': (e) => {
        expectTypeOf(e.event).toEqualTypeOf<'report.classified'>()
        expectTypeOf(e.deliveryId).toEqualTypeOf<string>()
        expectTypeOf(e.data.classification.severity).toEqualTypeOf<MushiSeverity>()
      },
      // @ts-expect-error A regression has no report.
      'report.created': (e) => e.data.report.id,
      // @ts-expect-error The server sends prUrl.
      'fix.applied': (e) => e.data.fix.pullRequestUrl,
      'not.declared': (e) => expectTypeOf(e.data).toBeUnknown(),
      '*': (e) => expectTypeOf([e.event, e.projectId]).toEqualTypeOf<string[]>(),
    },
  })
})

it('keeps the types of a sender that is spread', () => {
  createReceiver({
    sender: defineSender({ ...tether, signedPrefix: () => '' }),
    secret,
    on: {
      'session:created': (e) =>
        expectTypeOf([e.data.lobbyId, e.moduleId]).toEqualTypeOf<string[]>(),
    },
  })
})

it("types data by its schema's output", () => {
  createReceiver({
    sender: tether,
    secret,
    schemas: { rolled: z.object({ d20: z.string().transform(Number) }) },
    on: { rolled: (e) => expectTypeOf(e.data).toEqualTypeOf<{ d20: number }>() },
  })
})

it("types the context and the store's extras", () => {
  const receiver = createReceiver({
    sender: mushi,
    name: 'hook',
    secret: ({ context }: { context: Context<{ Bindings: { KEY: string } }> }) => context.env.KEY,
    store: {} as DeliveryStore<{ tx: number }>,
    on: {
      '*': (_e, { context, tx, signal }) => {
        expectTypeOf(context.env.KEY).toBeString()
        expectTypeOf(tx).toBeNumber()
        expectTypeOf(signal).toEqualTypeOf<AbortSignal>()
      },
    },
  })
  new Hono<{ Bindings: { KEY: string } }>().post('/', honoHandler(receiver))
  // @ts-expect-error Its handlers expect Hono's context.
  expressMiddleware(receiver)
})

it('fits every framework', () => {
  const receiver = createReceiver({ sender: mushi, secret, on: {}, logger: fastify().log })
  express()
    .use(express.json({ verify: keepRawBody }))
    .post('/', expressMiddleware(receiver))
  new Hono().post('/', honoHandler(receiver))
  fastify().register(fastifyPlugin, { path: '/', receiver })
  createServer(nodeHandler(receiver))
  expectTypeOf(fetchHandler(receiver)).toExtend<(request: Request) => Promise<Response>>()
  expectTypeOf(lambdaHandler(receiver)).returns.resolves.toHaveProperty('statusCode')
})

it('types env wherever it is annotated once', () => {
  createReceiver({
    sender: mushi,
    name: 'hook',
    secret: ({ env }: { env: { KEY: string; STORE: DeliveryStore } }) => env.KEY,
    store: (_context, { env }) => env.STORE,
    on: { '*': (_e, { env }) => expectTypeOf(env.KEY).toBeString() },
  })
})

it("takes OpenTelemetry's tracer, and an inbox", () => {
  const queue = sqliteInbox({ file: 'a.db', orderBy: (e) => e.deliveryId })
  const tracer = trace.getTracer('test')
  queue.work(createReceiver({ name: 'hook', sender: mushi, secret, on: {}, queue, tracer }))
  expectTypeOf(queue.replay({ status: 'failed' })).resolves.toBeNumber()
})
