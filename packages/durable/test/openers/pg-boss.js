import { pgBossInbox } from '@plugwire/durable/pg-boss'
import { PgBoss } from 'pg-boss'

export default async ({ config, name }, options) =>
  pgBossInbox({ boss: await new PgBoss(config).start(), name, ...options })
