import type { Queue as CloudflareQueue, D1Database } from '@cloudflare/workers-types'
import { createReceiver, type QueuedDelivery } from '@plugwire/core'
import { mushi } from '@plugwire/core/senders'
import { bullmqQueue, bullmqWorker } from '@plugwire/durable/bullmq'
import { postgresStore, type Transaction } from '@plugwire/durable/postgres'
import { redisStore } from '@plugwire/durable/redis'
import { d1Store, sqliteStore } from '@plugwire/durable/sqlite'
import Database from 'better-sqlite3'
import { Queue } from 'bullmq'
import { Cluster, Redis } from 'ioredis'
import { Pool } from 'pg'
import { createClient } from 'redis'
import { expectTypeOf, it } from 'vitest'

const base = { name: 'n', sender: mushi, secret: 's' }

it("takes each driver's own types", () => {
  redisStore({ client: new Redis() })
  redisStore({ client: new Cluster([]) })
  redisStore({ client: createClient() })
  sqliteStore({ db: new Database() })
  d1Store({ db: {} as D1Database })
  bullmqQueue(new Queue<QueuedDelivery>('q'))
  createReceiver({ ...base, queue: {} as CloudflareQueue, on: {} })
  // @ts-expect-error A BullMQ queue goes through bullmqQueue.
  createReceiver({ ...base, queue: new Queue('q'), on: {} })
})

it('types tx only for a transactional store', () => {
  createReceiver({
    ...base,
    store: postgresStore({ pool: new Pool(), transactional: true }),
    on: { '*': (_e, { tx }) => expectTypeOf(tx).toEqualTypeOf<Transaction>() },
  })
  createReceiver({
    ...base,
    store: postgresStore({ pool: new Pool() }),
    // @ts-expect-error There is no transaction.
    on: { '*': (_e, { tx }) => tx },
  })
})

it('refuses a worker for a receiver that needs a request as its context', () => {
  const worker = { name: 'q', connection: {} }
  bullmqWorker(createReceiver({ ...base, on: {} }), worker)
  const secret = ({ context }: { context: Request }) => context.url
  // @ts-expect-error In a worker, the context is the job.
  bullmqWorker(createReceiver({ ...base, secret, on: {} }), worker)
})
