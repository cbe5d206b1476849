import type { InboxSettings } from '../options'
import { sweep } from './changes'
import type { Database } from './database'
import { findDue } from './leases'
import { receiversWith } from './rows'

const EVERY_MS = 10_000
const SWEEP_STEP = 500
const UNATTENDED_MS = 60_000

/** Removes expired deliveries, and warns once of any that no worker takes. Gives its timer. */
export function startUpkeep(database: Database, { retentionMs }: InboxSettings): NodeJS.Timeout {
  const { connection } = database
  let hasWarned = false

  function findUnattended(): string | undefined {
    const busy = receiversWith(connection, 'running')
    return receiversWith(connection, 'waiting').find((name) => {
      const [oldest] = findDue(connection, 'waiting', name, 1)
      return !busy.includes(name) && Number(oldest?.due_at) < Date.now() - UNATTENDED_MS
    })
  }

  async function tidy(): Promise<void> {
    while (await database.write(() => sweep(connection, SWEEP_STEP)));
    const name = await database.read(findUnattended)
    if (name === undefined || hasWarned) return
    hasWarned = true
    // With no worker, there is no receiver whose logger could be used.
    console.warn(
      `[plugwire] No worker has run the deliveries of ${JSON.stringify(name)} for a minute. Call inbox.work(receiver), with a receiver of that name`,
    )
  }

  // What fails here fails for deliveries too, and is logged there.
  return setInterval(() => tidy().catch(() => {}), Math.min(EVERY_MS, retentionMs)).unref()
}
