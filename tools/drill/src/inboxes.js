import { join } from 'node:path'
import { startPostgres, startRedis } from '@plugwire/servers'

/**
 * `start` runs once and gives the server. `open` runs in each process, with the server's plain fields
 * and the inbox's options.
 */
export const INBOXES = {
  'sqlite-inbox': {
    canOrder: true,
    start: (folder) => ({ file: join(folder, 'inbox.db'), stop() {} }),
    async open({ file }, options) {
      const { sqliteInbox } = await import('@plugwire/durable/inbox')
      const inbox = sqliteInbox({ file, ...options })
      return { inbox, close: () => inbox.close() }
    },
  },
  'pg-boss-inbox': {
    canOrder: true,
    start: startPostgres,
    async open({ config }, options) {
      const { pgBossInbox } = await import('@plugwire/durable/pg-boss')
      const { PgBoss } = await import('pg-boss')
      const boss = await new PgBoss({
        ...config,
        superviseIntervalSeconds: 1,
        monitorIntervalSeconds: 1,
      }).start()
      const inbox = pgBossInbox({ boss, name: 'drill', ...options })
      return { inbox, close: () => inbox.close().then(() => boss.stop()) }
    },
  },
  'bullmq-inbox': {
    needsRedis: true,
    start: startRedis,
    async open({ port }, options) {
      const { bullmqQueue } = await import('@plugwire/durable/bullmq')
      const { Queue } = await import('bullmq')
      const jobs = new Queue('drill', { connection: { host: '127.0.0.1', port } })
      const inbox = bullmqQueue(jobs, options)
      return { inbox, close: () => inbox.close().then(() => jobs.close()) }
    },
  },
}
