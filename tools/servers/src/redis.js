import { execFile, spawnSync } from 'node:child_process'
import { mkdtempSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { promisify } from 'node:util'
import { freePort, runServer } from './server.js'

/** Whether `redis-server` is on PATH. */
export const hasRedis = spawnSync('redis-server', ['--version']).status === 0

/** What to tell the user when it is not. */
export const NO_REDIS =
  'redis-server is not on PATH, so redisStore and BullMQ are left out. Install Redis to run them.'

const SETTLE_MS = 30_000

const newFolder = () => mkdtempSync(join(tmpdir(), 'plugwire-redis-'))

const runRedis = (...more) =>
  runServer({
    command: 'redis-server',
    args: (port) => [
      ...['--port', port, '--bind', '127.0.0.1', '--save', ''],
      ...['--appendonly', 'yes', '--appendfsync', 'always'],
      ...more,
    ],
    readyText: /Ready to accept connections/i,
    crashSignal: 'SIGKILL',
    folder: newFolder(),
  })

async function ask({ port }, ...words) {
  const args = ['-h', '127.0.0.1', '-p', port, ...words]
  return (await promisify(execFile)('redis-cli', args)).stdout
}

async function untilAnswer(server, words, pattern) {
  const deadline = Date.now() + SETTLE_MS
  while (!pattern.test(await ask(server, ...words))) {
    if (Date.now() > deadline) throw new Error(`${words.join(' ')} never gave ${pattern}`)
    await sleep(100)
  }
}

/** Starts a Redis that has each write on disk before it answers. */
export const startRedis = () => runRedis()

/** Starts such a Redis as a cluster of one node. It needs Redis 7. */
export async function startRedisCluster() {
  const node = await runRedis(
    ...['--cluster-enabled', 'yes', '--cluster-port', await freePort()],
    ...['--cluster-announce-ip', '127.0.0.1'],
  )
  const untilUp = () => untilAnswer(node, ['cluster', 'info'], /cluster_state:ok/)
  await ask(node, 'cluster', 'addslotsrange', 0, 16_383)
  await untilUp()
  return { ...node, start: () => node.start().then(untilUp) }
}

/**
 * Starts a master called `main`, its replica, and a sentinel on `port`. The sentinel promotes the
 * replica `downAfterMs` after `crashMaster`.
 */
export async function startRedisSentinel({ downAfterMs }) {
  const master = await runRedis('--repl-diskless-sync-delay', 0)
  const replica = await runRedis('--replicaof', '127.0.0.1', master.port)
  await untilAnswer(replica, ['info', 'replication'], /master_link_status:up/)
  const folder = newFolder()
  const settings = [
    `sentinel monitor main 127.0.0.1 ${master.port} 1`,
    `sentinel down-after-milliseconds main ${downAfterMs}`,
  ]
  writeFileSync(join(folder, 'sentinel.conf'), `${settings.join('\n')}\n`)
  const sentinel = await runServer({
    command: 'redis-server',
    args: (port) => ['sentinel.conf', '--sentinel', '--port', port, '--bind', '127.0.0.1'],
    readyText: /\+monitor master/,
    crashSignal: 'SIGKILL',
    folder,
  })
  await untilAnswer(sentinel, ['sentinel', 'replicas', 'main'], /master-link-status\s+ok/)
  return {
    port: sentinel.port,
    crashMaster: master.crash,
    stop: () => Promise.all([sentinel, replica, master].map((server) => server.stop())),
  }
}
