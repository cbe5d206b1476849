import { setTimeout as sleep } from 'node:timers/promises'
import type { QueuedDelivery, Receiver } from '@plugwire/core'
import { describeReceiver, type ReceiverDescription } from '@plugwire/core/adapter'
import { WAIT_MS } from '../../shared/options'
import { errorText, isPostponed, isUnrecoverable, reportFailed } from '../failure'
import type { InboxSettings } from '../options'
import type { InboxItem, InboxWorker } from '../types'
import type { Database } from './database'
import {
  findDue,
  finish,
  isSuspect,
  postpone,
  recover,
  renew,
  startable,
  type Taken,
  take,
} from './leases'
import { entryOf, itemOf, payloadOf, type Row } from './rows'

/** How often a worker looks for retries, and for what other processes have stored. */
const POLL_MS = 100
const RETRY_MS = 1000
const LOG_EVERY_MS = 60_000
const MAX_RECOVERED = 100

/** This process's workers, since two inboxes in it may be on one file. */
const workers = /* @__PURE__ */ new Set<SqliteWorker>()

/** Has this process's workers look for work now. */
export function wakeWorkers(): void {
  for (const worker of workers) worker.wake()
}

/** Runs one receiver's deliveries. */
export class SqliteWorker implements InboxWorker {
  readonly #running = new Map<Row, Promise<void>>()
  readonly #reports = new Set<Promise<unknown>>()
  readonly #about: ReceiverDescription
  readonly #poller = setInterval(() => this.wake(), POLL_MS)
  readonly #renewer: NodeJS.Timeout
  #looking: Promise<void> | undefined
  #isWanted = false
  #closing: Promise<void> | undefined
  #loggedAt = Number.NEGATIVE_INFINITY

  constructor(
    readonly database: Database,
    readonly settings: InboxSettings,
    readonly receiver: Pick<Receiver<InboxItem>, 'run'>,
    readonly concurrency: number,
  ) {
    this.#about = describeReceiver(receiver)
    this.#renewer = setInterval(() => this.#renew(), settings.leaseMs / 3)
    workers.add(this)
    this.wake()
  }

  /** Looks for work, or looks once more if it is looking now. */
  wake(): void {
    this.#isWanted = true
    if (this.#looking || this.#closing) return
    if (this.#about.isClosed()) return void this.close()
    this.#isWanted = false
    this.#looking = this.#look()
      .catch((error) => this.#complain(error))
      .then(() => {
        this.#looking = undefined
        if (this.#isWanted) this.wake()
      })
  }

  close(): Promise<void> {
    this.#closing ??= this.#stop()
    return this.#closing
  }

  async #stop(): Promise<void> {
    workers.delete(this)
    clearInterval(this.#poller)
    await this.#looking
    await Promise.all(this.#running.values())
    clearInterval(this.#renewer)
    await Promise.all(this.#reports)
  }

  async #look(): Promise<void> {
    const { database, settings } = this
    const { connection } = database
    // Reading first keeps an idle worker from taking the lock.
    if (!(await database.read(() => this.#findLost().length + this.#findStartable().length))) return

    const { failed, taken } = await database.write(() => ({
      failed: this.#findLost()
        .flatMap((row) => recover(connection, settings, row) ?? [])
        .map((row) => ({ row, payload: payloadOf(connection, row) })),
      taken: this.#findStartable().map((row) => take(connection, settings, row)),
    }))
    for (const one of failed) this.#report(one)
    for (const one of taken) {
      const ended = this.#handle(one).then(() => {
        this.#running.delete(one.row)
        wakeWorkers()
      })
      this.#running.set(one.row, ended)
    }
  }

  /** Its own leases may have run out too, while a handler or an outage kept it from renewing them. */
  #findLost(): Row[] {
    const own = new Set([...this.#running.keys()].map((row) => row.owner))
    const expired = findDue(this.database.connection, 'running', this.#about.name, MAX_RECOVERED)
    return expired.filter((row) => !own.has(row.owner))
  }

  #findStartable(): Row[] {
    const free = this.concurrency - this.#running.size
    if (!free || this.#closing || [...this.#running.keys()].some(isSuspect)) return []
    const due = findDue(this.database.connection, 'waiting', this.#about.name, free)
    return startable(due, !this.#running.size)
  }

  async #handle({ row, payload }: Taken): Promise<void> {
    const { database, settings } = this
    const { connection } = database
    const startedAt = Date.now()
    const start = performance.now()
    let failure: { error: string; isFinal: boolean } | undefined
    try {
      const delivery: QueuedDelivery = JSON.parse(payload)
      if (row.skip_dedupe) delivery.skipDedupe = true
      await this.receiver.run(delivery, { ...itemOf(row), status: 'running' })
    } catch (error) {
      if (isPostponed(error, this.#about))
        return this.#record(() => postpone(connection, row, RETRY_MS))
      failure = { error: errorText(error), isFinal: isUnrecoverable(error) }
    }
    const ending = { startedAt, durationMs: Math.round(performance.now() - start), ...failure }
    const failed = await this.#record(() => finish(connection, settings, row, ending))
    if (failed) this.#report({ row: failed, payload })
  }

  /** Tries until the worker closes. After that, the lease runs out and the delivery runs again. */
  async #record<T>(work: () => T): Promise<T | undefined> {
    for (;;) {
      try {
        return await this.database.write(work)
      } catch (error) {
        this.#complain(error)
        if (this.#closing) return undefined
        await sleep(RETRY_MS)
      }
    }
  }

  #renew(): void {
    const { database, settings } = this
    if (!this.#running.size) return
    const renewAll = (): void => {
      for (const row of this.#running.keys()) renew(database.connection, settings, row)
    }
    database.write(renewAll).catch((error) => this.#complain(error))
  }

  /** `close` waits 4 s at most for `onFailed`, which may itself be what calls `close`. */
  #report({ row, payload }: Taken): void {
    const report = async (): Promise<void> =>
      reportFailed(this.settings, this.#about, entryOf(row, payload))
    const timer = new AbortController()
    const waited: Promise<void> = Promise.race([
      report(),
      sleep(WAIT_MS, undefined, { signal: timer.signal }),
    ])
      .catch((error) => this.#complain(error))
      .then(() => {
        timer.abort()
        this.#reports.delete(waited)
      })
    this.#reports.add(waited)
  }

  #complain(err: unknown): void {
    if (performance.now() - this.#loggedAt < LOG_EVERY_MS) return
    this.#loggedAt = performance.now()
    this.#about.log('error', "The worker can't use its inbox, and keeps trying", { err })
  }
}
