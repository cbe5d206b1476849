import type { InboxEntry, InboxItem, InboxStatus } from '@plugwire/durable/inbox'
import { CommandError, misuse } from '../errors'
import { type FilterOptions, toFilter } from '../inbox/filter'
import { type SourceOptions, withInbox } from '../inbox/source'
import { walk } from '../inbox/walk'
import { durationOf, figure, STATUSES, timeOf } from '../inbox/words'
import { type Piece, print, printJson, printTable, redact } from '../output'
import { oneLine } from '../printable'

interface Options extends SourceOptions {
  json?: boolean
}

const COLOURS = { waiting: 'yellow', running: 'yellow', done: 'green', failed: 'red' } as const
const HEADINGS = ['ID', 'STATUS', 'RECEIVED', 'ATTEMPTS', 'EVENT', 'DELIVERY ID']
const MAX_CELL = 64

const statusOf = (status: InboxStatus): Piece => [COLOURS[status], status]

/** One long name would otherwise widen every row. */
function cellOf(text = '-'): string {
  const line = oneLine(redact(text))
  return line.length > MAX_CELL ? `${line.slice(0, MAX_CELL - 1)}…` : line
}

const rowOf = (item: InboxItem): Piece[] => [
  oneLine(item.id),
  statusOf(item.status),
  timeOf(item.receivedAt),
  `${item.attemptCount}`,
  cellOf(item.event),
  cellOf(item.deliveryId),
]

/** `plugwire inbox list`. */
export async function list(options: Options & FilterOptions & { limit?: string }): Promise<void> {
  const filter = toFilter(options)
  const { limit: given = '50' } = options
  if (!/^[1-9]\d*$/.test(given)) throw misuse('--limit must be a whole number, from 1')
  const limit = Number(given)

  const items: InboxItem[] = []
  const counts = await withInbox(options, async ({ inbox }) => {
    for await (const item of walk(inbox, filter, limit + 1)) if (items.push(item) > limit) break
    return inbox.counts()
  })
  const hasMore = items.splice(limit).length > 0
  if (options.json) return printJson({ ok: true, items, hasMore, counts })

  if (items.length) printTable([HEADINGS.map((name) => ['dim', name]), ...items.map(rowOf)])
  else print('No delivery matches.')
  if (hasMore) print(['dim', `These are the newest ${figure(limit)}. Pass --limit for more.`])
  const totals = STATUSES.map((status) => `${figure(counts[status])} ${status}`)
  print(['dim', `The inbox has ${totals.join(', ')}.`])
}

/** `plugwire inbox show`. */
export async function show(id: string, options: Options): Promise<void> {
  const entry = await withInbox(options, ({ inbox }) => inbox.get(id))
  if (!entry) {
    throw new CommandError(
      1,
      `The inbox has no delivery ${JSON.stringify(id)}. To find a sender's id, use list --delivery-id`,
    )
  }
  if (options.json) printJson({ ok: true, ...entry })
  else printEntry(entry)
}

function printEntry(entry: InboxEntry): void {
  const { attempts, attemptCount, delivery } = entry
  const facts: [string, Piece | undefined][] = [
    ['Id', oneLine(entry.id)],
    ['Status', statusOf(entry.status)],
    ['Event', oneLine(entry.event)],
    ['Delivery id', entry.deliveryId && oneLine(entry.deliveryId)],
    ['Tenant', entry.tenant && oneLine(entry.tenant)],
    ['Receiver', oneLine(delivery.receiver)],
    ['Received', timeOf(entry.receivedAt)],
  ]
  printTable(facts.flatMap(([name, value]): Piece[][] => (value ? [[['dim', name], value]] : [])))

  print(['bold', '\nAttempts'])
  if (!attempts.length) print('None has ended yet.')
  // An inbox keeps only the latest attempts.
  const first = Math.max(0, attemptCount - attempts.length) + 1
  for (const [at, { startedAt, durationMs, error }] of attempts.entries()) {
    const result = statusOf(error === undefined ? 'done' : 'failed')
    print(`${first + at}. ${timeOf(startedAt)}  `, result, ` after ${durationOf(durationMs)}`)
    // Indented, so that none of its lines can pass for one of ours.
    if (error) print(`    ${error.replaceAll('\n', '\n    ')}`)
  }
  print(['bold', '\nPayload'])
  print(JSON.stringify(delivery.event.body, null, 2) ?? '')
}
