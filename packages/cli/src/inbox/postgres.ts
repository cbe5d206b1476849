import { type PgBossInstance, pgBossInbox } from '@plugwire/durable/pg-boss'
import { CommandError, misuse, reasonOf, unknown } from '../errors'
import type { Address } from './address'
import { loadDriver } from './project'
import type { Source } from './types'
import { CONNECT_SECONDS, within } from './within'

interface Boss extends PgBossInstance {
  on(event: 'error', listener: () => void): unknown
  start(): Promise<unknown>
  stop(options: { graceful: boolean }): Promise<void>
  getQueues(): Promise<{ name: string }[]>
}

/** The command is a visitor, and leaves the database's upkeep to the application. */
const HANDS_OFF = { migrate: false, supervise: false, schedule: false, registerInstance: false }

/** Opens a pg-boss inbox that is already there. */
export async function openPostgres(
  { url, label }: Address,
  name: string,
  schema = 'pgboss',
): Promise<Source> {
  const { PgBoss } = await loadDriver<{ PgBoss?: new (options: object) => Boss }>('pg-boss')
  if (!PgBoss) throw misuse('This inbox needs a later pg-boss. Run npm install pg-boss@12')
  const boss = new PgBoss({ connectionString: url, schema, max: 4, ...HANDS_OFF })
  // The call that meets a failure reports it.
  boss.on('error', () => {})

  const listing = boss.start().then(() => boss.getQueues())
  const queues = await within(CONNECT_SECONDS, listing).catch((error) => {
    throw explain(reasonOf(error), label, schema)
  })
  const names = queues.map((queue) => queue.name).filter((one) => !one.startsWith('__pgboss__'))
  if (!names.length) throw misuse(`${label} has no pg-boss queue in the schema ${schema}`)
  if (!names.includes(name)) throw unknown('pg-boss queue', name, names)

  const inbox = pgBossInbox({ boss, name })
  const close = (): Promise<void> => inbox.close().then(() => boss.stop({ graceful: false }))
  // Changes that overlap would go by several connections, and could pass each other.
  return { inbox: { ...inbox, close }, label: `${name} in ${label}`, groupSize: 1 }
}

function explain(reason: string, label: string, schema: string): CommandError {
  if (reason.includes('not installed')) {
    return misuse(
      `${label} has no pg-boss tables in the schema ${schema}. Check --url and --schema`,
    )
  }
  const advice = reason.includes('requires migrations')
    ? 'its tables are from another version of pg-boss. Use the version that your application runs'
    : reason
  return new CommandError(1, `${label} could not be opened: ${advice}`)
}
