import { BAD_CURSOR, type Filter, resolveQuery } from '../inbox/filter'
import type { InboxItem, InboxPage, InboxQuery } from '../inbox/types'
import { expectArgument } from '../shared/options'
import { itemOf, READ_STEP, readJobs } from './jobs'
import type { Owner } from './redis'
import { idAt, isPosition, matches, type Position, type Scan, scan } from './scan'

const MAX_KEPT_SCANS = 4
const KEEP_SCAN_MS = 300_000

/**
 * Lists a queue's jobs. A first page scans the queue, and the next ones go on from that scan, which
 * keeps paging linear. A cursor is a position, so it costs one more scan where the first is not kept.
 */
export class Pages {
  readonly #kept = new Map<string, Scan & { timer: NodeJS.Timeout }>()

  constructor(readonly owner: Owner) {}

  async list(query?: InboxQuery): Promise<InboxPage> {
    const { limit, cursor, ...filter } = resolveQuery(query)
    expectArgument(cursor === undefined || isPosition(cursor), BAD_CURSOR)
    const items: InboxItem[] = []
    let last: Position | undefined
    // One more than the page holds tells whether another page follows.
    for await (const positions of this.#batches(filter, cursor, Math.min(limit + 1, READ_STEP))) {
      const jobs = await readJobs(this.owner, positions.map(idAt))
      const byId = new Map(jobs.map((job) => [job.id, job]))
      for (const position of positions) {
        const job = byId.get(idAt(position))
        if (!job || !matches(job, filter)) continue
        if (items.length === limit) return { items, cursor: last }
        items.push(itemOf(job))
        last = position
      }
    }
    return { items, cursor: undefined }
  }

  /** Lets go of the scans that it has kept. */
  clear(): void {
    for (const key of this.#kept.keys()) this.#drop(key)
  }

  async *#batches(
    filter: Filter,
    cursor: Position | undefined,
    size: number,
  ): AsyncGenerator<Position[]> {
    const key = JSON.stringify(filter)
    const kept = this.#kept.get(key)
    let from = kept && cursor ? indexOf(kept.positions, cursor) + 1 : 0
    let found = kept && from ? kept : await this.#scan(key, filter, cursor)
    for (;;) {
      const { positions, hasMore } = found
      for (; from < positions.length; from += size) yield positions.slice(from, from + size)
      if (!hasMore) return
      found = await this.#scan(key, filter, positions.at(-1))
      from = 0
    }
  }

  async #scan(key: string, filter: Filter, before: Position | undefined): Promise<Scan> {
    const found = await scan(this.owner, filter, before)
    this.#drop(key)
    const [oldest] = this.#kept.keys()
    if (oldest && this.#kept.size >= MAX_KEPT_SCANS) this.#drop(oldest)
    const timer = setTimeout(() => this.#drop(key), KEEP_SCAN_MS).unref()
    this.#kept.set(key, { ...found, timer })
    return found
  }

  #drop(key: string): void {
    clearTimeout(this.#kept.get(key)?.timer)
    this.#kept.delete(key)
  }
}

/** A binary search, newest first. It gives -1 for a position that is not there. */
function indexOf(positions: Position[], wanted: Position): number {
  let low = 0
  for (let high = positions.length; low < high; ) {
    const middle = (low + high) >>> 1
    if ((positions[middle] ?? '') > wanted) low = middle + 1
    else high = middle
  }
  return positions[low] === wanted ? low : -1
}
