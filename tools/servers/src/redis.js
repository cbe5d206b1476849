import { spawnSync } from 'node:child_process'
import { mkdtempSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { runServer } from './server.js'

/** Whether `redis-server` is on PATH. */
export const hasRedis = spawnSync('redis-server', ['--version']).status === 0

/** What to tell the user when it is not. */
export const NO_REDIS =
  'redis-server is not on PATH, so redisStore and BullMQ are left out. Install Redis to run them.'

/** Starts a Redis that has each write on disk before it answers. */
export const startRedis = () =>
  runServer({
    command: 'redis-server',
    args: (port) => [
      ...['--port', port, '--bind', '127.0.0.1', '--save', ''],
      ...['--appendonly', 'yes', '--appendfsync', 'always'],
    ],
    readyText: /Ready to accept connections/i,
    crashSignal: 'SIGKILL',
    folder: mkdtempSync(join(tmpdir(), 'plugwire-redis-')),
  })
