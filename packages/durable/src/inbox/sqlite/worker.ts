import type { QueuedDelivery, Receiver } from '@plugwire/core'
import { errorText, isPostponed, isUnrecoverable } from '../failure'
import type { InboxSettings } from '../options'
import { PollingWorker } from '../polling-worker'
import type { InboxItem } from '../types'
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
const POSTPONE_MS = 1000
const MAX_RECOVERED = 100

/** This process's workers, since two inboxes in it may be on one file. */
const workers = /* @__PURE__ */ new Set<SqliteWorker>()

/** Has this process's workers look for work now. */
export function wakeWorkers(): void {
  for (const worker of workers) worker.wake()
}

/** Runs one receiver's deliveries. */
export class SqliteWorker extends PollingWorker {
  readonly #running = new Map<Row, Promise<void>>()
  readonly #renewer: NodeJS.Timeout

  constructor(
    readonly database: Database,
    settings: InboxSettings,
    receiver: Pick<Receiver<InboxItem>, 'run'>,
    readonly concurrency: number,
  ) {
    super(settings, receiver, POLL_MS)
    this.#renewer = setInterval(() => this.#renew(), settings.leaseMs / 3)
    workers.add(this)
    this.wake()
  }

  protected async finish(): Promise<void> {
    workers.delete(this)
    await Promise.all(this.#running.values())
    clearInterval(this.#renewer)
  }

  protected async look(): Promise<void> {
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
    const expired = findDue(this.database.connection, 'running', this.about.name, MAX_RECOVERED)
    return expired.filter((row) => !own.has(row.owner))
  }

  #findStartable(): Row[] {
    const free = this.concurrency - this.#running.size
    if (!free || this.isClosing() || [...this.#running.keys()].some(isSuspect)) return []
    const due = findDue(this.database.connection, 'waiting', this.about.name, free)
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
      if (isPostponed(error, this.about))
        return this.#record(() => postpone(connection, row, POSTPONE_MS))
      failure = { error: errorText(error), isFinal: isUnrecoverable(error) }
    }
    const ending = { startedAt, durationMs: Math.round(performance.now() - start), ...failure }
    const failed = await this.#record(() => finish(connection, settings, row, ending))
    if (failed) this.#report({ row: failed, payload })
  }

  #record<T>(work: () => T): Promise<T | undefined> {
    return this.persist(() => this.database.write(work))
  }

  #renew(): void {
    const { database, settings } = this
    if (!this.#running.size) return
    const renewAll = (): void => {
      for (const row of this.#running.keys()) renew(database.connection, settings, row)
    }
    database.write(renewAll).catch(this.complain)
  }

  #report({ row, payload }: Taken): void {
    try {
      this.report(entryOf(row, payload))
    } catch (error) {
      // A payload that was damaged in the file must not stop the worker.
      this.complain(error)
    }
  }
}
