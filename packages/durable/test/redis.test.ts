import { hasRedis, startRedis } from '@plugwire/servers'
import Redis from 'ioredis'
import Redis5 from 'ioredis5'
import { createClient } from 'redis'
import { createClient as createClient4 } from 'redis4'
import { afterAll, describe, expect, it } from 'vitest'
import { redisStore } from '../src/redis'
import {
  conforms,
  expectOutage,
  expectTwoRoundTrips,
  proxyTo,
  receiverOn,
  useServer,
} from './support'

const CLIENTS = {
  ioredis: (port) => new Redis(port, '127.0.0.1'),
  'node-redis': (port) => createClient({ url: `redis://127.0.0.1:${port}` }).connect(),
  'ioredis 5': (port) => new Redis5(port, '127.0.0.1', { stringNumbers: true, keyPrefix: 'app:' }),
  'node-redis 4': (port) => createClient4({ url: `redis://127.0.0.1:${port}` }).connect(),
}

describe.runIf(hasRedis)('redisStore', () => {
  const server = useServer(startRedis)
  const clients = []
  afterAll(() => Promise.all(clients.map((client) => client.disconnect())))
  async function connect(driver, port = server.port) {
    const client = await CLIENTS[driver](port)
    clients.push(client)
    return client
  }
  const receiver = async (driver, port = undefined) =>
    receiverOn({
      name: `${Math.random()}`,
      store: redisStore({ client: await connect(driver, port) }),
    })

  describe.concurrent('on every driver', () => {
    for (const driver of Object.keys(CLIENTS)) {
      conforms(driver, async (times) => redisStore({ client: await connect(driver), ...times }))
    }
  })

  describe.each(['ioredis', 'node-redis'])('on %s', (driver) => {
    it('costs two round trips', async () => {
      const proxy = await proxyTo(server.port)
      await expectTwoRoundTrips(await receiver(driver, proxy.port), proxy.roundTrips)
    })

    it('answers 503 while Redis is down, and remembers after its restart', async () => {
      await expectOutage(await receiver(driver), { begin: server.crash, end: server.start })
    })

    it('replaces a connection that has gone silent', async () => {
      const { port, abandon } = await proxyTo(server.port)
      await expectOutage(await receiver(driver, port), { begin: abandon, end() {} })
    })

    it('answers 503 while Redis hangs', async () => {
      const proxy = await proxyTo(server.port)
      await expectOutage(await receiver(driver, proxy.port), {
        begin: proxy.hang,
        end: proxy.resume,
      })
    })
  })

  it('logs no password that Redis refuses', async () => {
    const client = new Redis5(server.port, '127.0.0.1', { username: 'nobody', password: 'hunter2' })
    clients.push(client)
    const { send, logger, lastError } = receiverOn({ store: redisStore({ client }) })
    expect([await send(), lastError()]).toEqual(['UNAVAILABLE', expect.stringMatching('WRONGPASS')])
    expect(JSON.stringify(logger.error.mock.calls)).not.toMatch('hunter2')
  })

  it('reads and writes format 1', async () => {
    const client = await connect('ioredis')
    await client.set('plugwire:1:["test",null,"old"]', 'done')
    await client.set('plugwire:1:["test",null,"busy"]', 'an-owner')
    const { send, handler } = receiverOn({ store: redisStore({ client }) })
    expect([await send('old'), await send('busy'), await send('new')]).toEqual([
      200,
      'IN_PROGRESS',
      200,
    ])
    expect(handler).toHaveBeenCalledOnce()
    const key = 'plugwire:1:["test",null,"new"]'
    expect(await client.get(key)).toBe('done')
    expect(Math.round((await client.ttl(key)) / 3600)).toBe(96)
  })
})

it.each([
  [undefined, 'takes { client }'],
  [{ client: 'redis://localhost' }, 'takes { client }'],
  ...[0, -1, Number.NaN, Infinity, '5'].map((leaseMs) => [{ leaseMs }, 'leaseMs must be']),
  [{ retentionMs: Infinity }, 'retentionMs must be'],
])('refuses the options %j', (options, message) => {
  const client = new Redis({ lazyConnect: true })
  expect(() => redisStore(options && { client, ...options })).toThrow(message)
})
