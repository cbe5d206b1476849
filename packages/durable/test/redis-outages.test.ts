// The store replaces a silent connection. That must never leave the user's client closed.
import { setTimeout as sleep } from 'node:timers/promises'
import { hasRedis, startRedis, startRedisCluster, startRedisSentinel } from '@plugwire/servers'
import Redis, { Cluster } from 'ioredis'
import { createClient, createClientPool, createCluster, createSentinel } from 'redis'
import { createClient as createClient4, createCluster as createCluster4 } from 'redis4'
import { describe, expect, it, onTestFinished } from 'vitest'
import { redisStore } from '../src/redis'
import { proxyTo, receiverOn } from './support'

const host = '127.0.0.1'
/** Longer than the store waits before it replaces a connection. */
const OUTAGE_MS = 6000

async function started(starting) {
  const server = await starting
  onTestFinished(server.stop)
  return server
}

/** Takes every client through one outage, and expects both its store and itself to work after. */
async function expectRecovery(clients, { begin, end }) {
  const users = []
  for (const [name, client] of Object.entries(clients)) {
    const { send } = receiverOn({ name, store: redisStore({ client }) })
    if (!client.status) await client.connect()
    onTestFinished(() => (client.destroy ? client.destroy() : client.disconnect()))
    expect(await send(), name).toBe(200)
    users.push({ name, client, send })
  }

  await begin()
  const answers = Promise.all(users.map(({ send }) => send()))
  await sleep(OUTAGE_MS)
  await end()
  expect(await answers).toEqual(users.map(() => 'UNAVAILABLE'))
  for (const { name, client, send } of users) {
    await expect.poll(() => send(), { timeout: 25_000, interval: 100, message: name }).toBe(200)
    expect(await client.get('unset'), name).toBeNull()
  }
}

describe.runIf(hasRedis)("redisStore leaves the user's client working", () => {
  const clustersOn = (port) => ({
    'node-redis': createCluster({ rootNodes: [{ socket: { host, port } }] }),
    'node-redis 4': createCluster4({ rootNodes: [{ socket: { host, port } }] }),
    ioredis: new Cluster([{ host, port }]),
  })

  it('after a restart of a cluster', async () => {
    const { port, crash, start } = await started(startRedisCluster())
    // Once a client has seen the connection end, its calls wait and don't fail.
    const begin = () => crash().then(() => sleep(200))
    await expectRecovery(clustersOn(port), { begin, end: start })
  })

  it('after a cluster has been silent', async () => {
    const { port } = await started(startRedisCluster())
    const admin = new Redis(port, host)
    onTestFinished(() => admin.disconnect())
    const begin = () => admin.client('PAUSE', OUTAGE_MS + 2000)
    await expectRecovery(clustersOn(port), { begin, end() {} })
  })

  it('after a sentinel has promoted the replica', async () => {
    const { port, crashMaster } = await started(startRedisSentinel({ downAfterMs: 8000 }))
    const clients = {
      'node-redis': createSentinel({ name: 'main', sentinelRootNodes: [{ host, port }] }),
      ioredis: new Redis({ name: 'main', sentinels: [{ host, port }] }),
    }
    await expectRecovery(clients, { begin: crashMaster, end() {} })
  })

  it('when it is a pool, or is set never to reconnect', async () => {
    const { port, hang, resume } = await proxyTo((await started(startRedis())).port)
    const socket = { host, port, reconnectStrategy: false }
    const clients = {
      pool: createClientPool({ socket: { host, port } }),
      'node-redis': createClient({ socket }),
      'node-redis 4': createClient4({ socket }),
      'ioredis with no strategy': new Redis({ host, port, retryStrategy: null }),
      'ioredis that gives up': new Redis({ host, port, retryStrategy: () => null }),
    }
    await expectRecovery(clients, { begin: hang, end: resume })
  })
})
