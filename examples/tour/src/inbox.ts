import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { createReceiver } from '@plugwire/core'
import { github } from '@plugwire/core/senders'
import { createDelivery } from '@plugwire/core/testing'
import { type Inbox, type InboxEntry, type InboxStatus, sqliteInbox } from '@plugwire/durable/inbox'

/** Waits until the newest delivery has a status, for 10 s at most. */
async function once(inbox: Pick<Inbox, 'list' | 'get'>, status: InboxStatus): Promise<InboxEntry> {
  for (let looks = 0; looks < 500; looks++) {
    const [item] = (await inbox.list({ status })).items
    const entry = item && (await inbox.get(item.id))
    if (entry) return entry
    await sleep(20)
  }
  throw new Error(`No delivery became ${status}`)
}

function printAttempts({ attempts }: InboxEntry, from = 0): void {
  for (const [at, { error }] of attempts.entries()) {
    if (at >= from) console.log(`  Attempt ${at + 1}: ${error ?? 'succeeded'}`)
  }
}

/** Shows a handler that fails, its retry, and a replay once the cause is mended. */
export async function showInbox(secret: string): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'plugwire-tour-'))
  const inbox = sqliteInbox({
    file: join(folder, 'plugwire.db'),
    // By default it would keep trying for three days.
    attempts: 2,
    backoffMs: () => 200,
  })
  let isDatabaseUp = false
  const receiver = createReceiver({
    name: 'tour',
    sender: github,
    secret,
    queue: inbox,
    on: {
      'issues.opened'() {
        if (!isDatabaseUp) throw new Error('The database is down')
      },
    },
    // The failures are expected here, and the attempts show them.
    logger: { warn: () => {}, error: () => {} },
  })

  try {
    inbox.work(receiver)
    console.log('\nGitHub never retries, so this receiver has an inbox on SQLite.')
    const { status } = await receiver(
      await createDelivery({ sender: github, secret, event: 'issues.opened' }),
    )
    console.log(
      `A delivery is stored, and answered ${status}. Its handler fails, and so does the retry:`,
    )
    const failed = await once(inbox, 'failed')
    printAttempts(failed)

    isDatabaseUp = true
    console.log('It is kept as failed. The database comes back, and we replay it:')
    await inbox.replay(failed.id)
    printAttempts(await once(inbox, 'done'), failed.attempts.length)
  } finally {
    await inbox.close()
    rmSync(folder, { recursive: true, force: true })
  }
}
