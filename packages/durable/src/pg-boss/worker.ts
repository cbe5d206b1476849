import { setTimeout as sleep } from 'node:timers/promises'
import type { Receiver } from '@plugwire/core'
import { describeReceiver, type ReceiverDescription } from '@plugwire/core/adapter'
import { reportFailed } from '../inbox/failure'
import type { InboxSettings } from '../inbox/options'
import type { InboxEntry, InboxItem, InboxWorker } from '../inbox/types'
import { WAIT_MS } from '../shared/options'
import { sweep } from './changes'
import type { JobData } from './job'
import type { Queue } from './queue'
import { isSuspect, type Runner, runJob, type Taken } from './run'

/** How often an idle worker looks for retries, and for what other processes have stored. */
const POLL_MS = 500
/** A third of the shortest lease that pg-boss allows. */
const HEARTBEAT_MS = 3000
const SWEEP_EVERY_MS = 10_000
const RETRY_MS = 1000
const LOG_EVERY_MS = 60_000

/**
 * Runs one receiver's deliveries. It calls pg-boss's `fetch`, since `work` either holds a batch
 * for its slowest job or runs a query for each job, and settles jobs by itself.
 */
export class PgBossWorker implements InboxWorker, Runner {
  readonly about: ReceiverDescription
  readonly #running = new Map<Taken, Promise<void>>()
  readonly #reports = new Set<Promise<void>>()
  readonly #poller = setInterval(() => this.wake(), POLL_MS)
  readonly #heart = setInterval(() => this.#beat(), HEARTBEAT_MS)
  readonly #sweeper: NodeJS.Timeout
  #looking: Promise<void> | undefined
  #sweeping: Promise<void> | undefined
  #closing: Promise<void> | undefined
  #isWanted = false
  #loggedAt = Number.NEGATIVE_INFINITY

  constructor(
    readonly queue: Queue,
    readonly settings: InboxSettings,
    readonly receiver: Pick<Receiver<InboxItem>, 'run'>,
    readonly concurrency: number,
  ) {
    this.about = describeReceiver(receiver)
    const sweepMs = Math.min(SWEEP_EVERY_MS, Math.max(POLL_MS, settings.retentionMs))
    this.#sweeper = setInterval(() => this.#sweep(), sweepMs)
    this.wake()
  }

  /** Looks for work, or looks once more if it is looking now. */
  wake(): void {
    this.#isWanted = true
    if (this.#looking || this.#closing) return
    if (this.about.isClosed()) return void this.close()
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

  isClosing(): boolean {
    return this.#closing !== undefined
  }

  /** If the worker closes first, the job's lease runs out and it runs again. */
  readonly persist = async <T>(write: () => Promise<T>): Promise<T | undefined> => {
    for (;;) {
      try {
        return await write()
      } catch (error) {
        this.#complain(error)
        if (this.#closing) return undefined
        await sleep(RETRY_MS)
      }
    }
  }

  async #stop(): Promise<void> {
    clearInterval(this.#poller)
    clearInterval(this.#sweeper)
    await this.#looking
    await Promise.all(this.#running.values())
    clearInterval(this.#heart)
    await Promise.all([...this.#reports, this.#sweeping])
  }

  async #look(): Promise<void> {
    const { queue } = this
    const batchSize = this.concurrency - this.#running.size
    if (!batchSize || [...this.#running.keys()].some(isSuspect)) return
    await queue.create()
    const jobs = await queue.call((boss) =>
      boss.fetch<JobData>(queue.name, { batchSize, includeMetadata: true }),
    )
    for (const job of jobs) if (!isSuspect(job)) this.#start(job, [])
    // A suspect runs alone, so that a handler that kills its worker uses up no other's attempts.
    for (const job of jobs.filter(isSuspect)) this.#start(job, [...this.#running.values()])
  }

  #start(job: Taken, after: Promise<void>[]): void {
    const ended = Promise.all(after)
      .then(() => runJob(this, job))
      .then((failed) => failed && this.#report(failed))
      .catch((error) => this.#complain(error))
      .then(() => {
        this.#running.delete(job)
        this.wake()
      })
    this.#running.set(job, ended)
  }

  #beat(): void {
    const { queue } = this
    const jobs = [...this.#running.keys()]
    if (!jobs.length) return
    queue.call((boss) => boss.touch(queue.name, jobs)).catch((error) => this.#complain(error))
  }

  #sweep(): void {
    const sweepAll = async (): Promise<void> => {
      while (!this.#closing && (await sweep(this.queue, this.settings.retentionMs)));
    }
    this.#sweeping ??= sweepAll()
      .catch((error) => this.#complain(error))
      .then(() => {
        this.#sweeping = undefined
      })
  }

  /** `close` waits 4 s at most for `onFailed`, which may itself be what calls `close`. */
  #report(entry: InboxEntry): void {
    const timer = new AbortController()
    const waited: Promise<void> = Promise.race([
      reportFailed(this.settings, this.about, entry),
      sleep(WAIT_MS, undefined, { signal: timer.signal }),
    ]).then(() => {
      timer.abort()
      this.#reports.delete(waited)
    })
    this.#reports.add(waited)
  }

  #complain(err: unknown): void {
    if (performance.now() - this.#loggedAt < LOG_EVERY_MS) return
    this.#loggedAt = performance.now()
    this.about.log('error', "The worker can't use its inbox, and keeps trying", { err })
  }
}
