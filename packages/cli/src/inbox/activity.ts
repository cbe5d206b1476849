// An inbox can't count by time, so the chart comes from paging through `list`. That is bounded and
// cached, and most refreshes read only the last minutes again.
import type { InboxFilter } from '@plugwire/durable/inbox'
import type { Activity, InboxView, Tally } from './types'
import { walk } from './walk'

const MINUTE = 60_000
const SPAN_MS = 7 * 24 * 60 * MINUTE
const MAX_DELIVERIES = 100_000
const MAX_SCAN_MS = 10_000
const MAX_EVENTS = 200
/** Counting afresh finds what has expired or been discarded. */
const RECOUNT_MS = 5 * MINUTE
/** After a count, this many times its length passes before the next, which spares a busy server. */
const REST = 4

const minuteOf = (time: number): number => time - (time % MINUTE)

/** The chart's figures for one inbox. */
export class ActivityCache {
  readonly #events = new Set<string>()
  #last: Activity | undefined
  #reading: Promise<Activity> | undefined
  #recountAt = 0
  #restUntil = 0
  #failedCount = 0

  constructor(readonly inbox: InboxView) {}

  /** Gives the figures. Callers that overlap share one count. */
  async read(): Promise<Activity> {
    if (this.#last && Date.now() < this.#restUntil) return this.#last
    this.#reading ??= this.#refresh().finally(() => {
      this.#reading = undefined
    })
    return this.#reading
  }

  /** Makes the next `read` show a change that was made from the page. */
  expire(): void {
    this.#restUntil = 0
  }

  async #refresh(): Promise<Activity> {
    const now = Date.now()
    const since = minuteOf(now - SPAN_MS)
    const kept = now < this.#recountAt ? this.#last : undefined
    const { failed: failedCount } = await this.inbox.counts()
    const received = kept ? await this.#extend(kept) : await this.#count({ since })
    const failed =
      kept && failedCount === this.#failedCount
        ? kept.failed
        : await this.#count({ since, status: 'failed' })

    if (!kept) this.#recountAt = now + RECOUNT_MS
    this.#failedCount = failedCount
    this.#restUntil = Date.now() + (Date.now() - now) * REST
    this.#last = { now, received, failed, events: [...this.#events].sort() }
    return this.#last
  }

  async #extend({ now, received }: Activity): Promise<Tally> {
    // A minute more, for a delivery that was stored a little after it was stamped.
    const since = minuteOf(now) - MINUTE
    const recent = await this.#count({ since })
    if (recent.cutAt !== undefined) return recent
    const older = received.minutes.filter(([minute]) => minute < since)
    return { minutes: [...recent.minutes, ...older], cutAt: received.cutAt }
  }

  async #count(filter: InboxFilter): Promise<Tally> {
    const giveUpAt = Date.now() + MAX_SCAN_MS
    const minutes = new Map<number, number>()
    let seen = 0
    for await (const { event, receivedAt } of walk(this.inbox, filter)) {
      const time = receivedAt.getTime()
      if (++seen > MAX_DELIVERIES || Date.now() > giveUpAt) {
        return { minutes: [...minutes], cutAt: time }
      }
      minutes.set(minuteOf(time), (minutes.get(minuteOf(time)) ?? 0) + 1)
      if (this.#events.size < MAX_EVENTS) this.#events.add(event)
    }
    return { minutes: [...minutes], cutAt: undefined }
  }
}
