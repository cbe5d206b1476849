import { expectArgument } from '../shared/options'
import { within } from '../shared/outage'
import { watchCall } from '../shared/redis-calls'

/** A `Queue` or a `Worker`. Before BullMQ 6, it has the client itself. */
export interface Owner {
  toKey(name: string): string
  getBackend?(): object
}

/** Lua whose only key is the queue's prefix, which puts it on the queue's node in a cluster. */
export interface Script {
  /** A client keeps a script by its name, so a changed script needs a new one. */
  name: string
  lua: string
}

/** ioredis itself in early BullMQ 5, and later BullMQ's wrapper around any driver. */
interface Client {
  defineCommand(name: string, definition: { numberOfKeys: number; lua: string }): void
  runCommand?(name: string, values: string[]): Promise<unknown>
  [command: string]: unknown
}

/** The longest wait for one answer from Redis. */
const ANSWER_MS = 10_000

/** Gives the promise of a driver, or `undefined` on a backend that is not Redis. */
export const clientOf = (owner: Owner): Promise<Client> | undefined =>
  ((owner.getBackend?.() ?? owner) as { client?: Promise<Client> }).client

/** Refuses one of BullMQ 6's other backends. */
export function expectRedis(owner: Owner): Promise<Client> {
  const client = clientOf(owner)
  expectArgument(client, "The inbox's methods need a BullMQ queue that is on Redis")
  return client
}

/** Waits for a call, but not for ever: BullMQ would wait for as long as Redis is down. */
export function answerOf<T>(owner: Owner, call: Promise<T>): Promise<T> {
  const watched = watchCall(owner, call, () => clientOf(owner))
  return within(ANSWER_MS, watched, `Redis gave no answer in ${ANSWER_MS / 1000} s`)
}

/** Runs a script on the owner's connection. */
export function runScript<T>(owner: Owner, { name, lua }: Script, values: string[]): Promise<T> {
  const call = expectRedis(owner).then((client) => {
    if (!client[name]) client.defineCommand(name, { numberOfKeys: 1, lua })
    const all = [owner.toKey(''), ...values]
    if (client.runCommand) return client.runCommand(name, all)
    return (client[name] as (values: string[]) => Promise<unknown>).call(client, all)
  })
  return answerOf(owner, call as Promise<T>)
}
