import type { DeliveryStore } from '@plugwire/core'
import { newClaim } from './shared/claims'
import { expectArgument, resolveTimes, type StoreOptions } from './shared/options'
import { capUnanswered, type ErrorEmitter, surviveErrors } from './shared/outage'
import { watchCall } from './shared/redis-calls'

/** The part of an ioredis client that the store uses. */
export interface IoredisClient extends ErrorEmitter {
  defineCommand: unknown
  eval(script: string, keyCount: number, ...keysAndArguments: string[]): Promise<unknown>
}

/** The part of a node-redis client that the store uses. */
export interface NodeRedisClient extends ErrorEmitter {
  eval(script: string, options: { keys: string[]; arguments: string[] }): Promise<unknown>
}

/** The options of {@link redisStore}. */
export interface RedisStoreOptions extends StoreOptions {
  /** From ioredis or node-redis. You connect and close it. */
  client: IoredisClient | NodeRedisClient
}

/** The number is the format's version. */
const PREFIX = 'plugwire:1:'

// A key holds its owner, or `done`. Scripts answer in integers, which every client setting leaves
// readable, and are sent whole, so that a restarted server costs no extra round trip.
// ioredis sends a command again if its answer was lost, so a claim may find its own owner there.
const CLAIM = `
local owner = redis.call('GET', KEYS[1])
if owner == 'done' then return 2 end
if owner and owner ~= ARGV[1] then return 0 end
redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2])
return 1`
const IF_OWNER = `if redis.call('GET', KEYS[1]) == ARGV[1] then`
const RENEW = `${IF_OWNER} redis.call('PEXPIRE', KEYS[1], ARGV[2]) end`
const RELEASE = `${IF_OWNER} redis.call('DEL', KEYS[1]) end`
const COMPLETE = `redis.call('SET', KEYS[1], 'done', 'PX', ARGV[1])`

/**
 * Remembers deliveries in Redis, for every process that shares it.
 *
 * @example createReceiver({ name: 'billing', store: redisStore({ client: new Redis() }), … })
 */
export function redisStore(options: RedisStoreOptions): DeliveryStore {
  const client = options?.client
  expectArgument(
    typeof client?.eval === 'function' && typeof client.on === 'function',
    'redisStore takes { client }, from ioredis or node-redis',
  )
  const { leaseMs, retentionMs } = resolveTimes(options)
  surviveErrors(client)

  const run = (script: string, key: string, ...values: string[]): Promise<unknown> =>
    watchCall(
      client,
      'defineCommand' in client
        ? client.eval(script, 1, PREFIX + key, ...values)
        : client.eval(script, { keys: [PREFIX + key], arguments: values }),
    )

  return {
    claim: capUnanswered(async (key: string) => {
      const claim = newClaim(leaseMs)
      const found = Number(await run(CLAIM, key, claim.owner, `${leaseMs}`))
      if (found === 2) return 'done'
      return found === 1 ? claim : 'running'
    }),
    async renew(key, { owner }) {
      await run(RENEW, key, owner, `${leaseMs}`)
    },
    async complete(key) {
      await run(COMPLETE, key, `${retentionMs}`)
    },
    async release(key, { owner }) {
      await run(RELEASE, key, owner)
    },
  }
}
