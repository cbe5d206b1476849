import type { Receiver } from '@plugwire/core'
import type { InboxSettings } from '../inbox/options'
import { PollingWorker } from '../inbox/polling-worker'
import type { InboxItem } from '../inbox/types'
import { sweep } from './changes'
import type { JobData } from './job'
import type { Queue } from './queue'
import { isSuspect, type Runner, runJob, type Taken } from './run'

/** How often an idle worker looks for retries, and for what other processes have stored. */
const POLL_MS = 500
/** A third of the shortest lease that pg-boss allows. */
const HEARTBEAT_MS = 3000
const SWEEP_EVERY_MS = 10_000

/**
 * Runs one receiver's deliveries. It calls pg-boss's `fetch`, since `work` either holds a batch
 * for its slowest job or runs a query for each job, and settles jobs by itself.
 */
export class PgBossWorker extends PollingWorker implements Runner {
  readonly #running = new Map<Taken, Promise<void>>()
  readonly #heart = setInterval(() => this.#beat(), HEARTBEAT_MS)
  readonly #sweeper: NodeJS.Timeout
  #sweeping: Promise<void> | undefined

  constructor(
    readonly queue: Queue,
    settings: InboxSettings,
    receiver: Pick<Receiver<InboxItem>, 'run'>,
    readonly concurrency: number,
  ) {
    super(settings, receiver, POLL_MS)
    const sweepMs = Math.min(SWEEP_EVERY_MS, Math.max(POLL_MS, settings.retentionMs))
    this.#sweeper = setInterval(() => this.#sweep(), sweepMs)
    this.wake()
  }

  protected async finish(): Promise<void> {
    clearInterval(this.#sweeper)
    await Promise.all(this.#running.values())
    clearInterval(this.#heart)
    await this.#sweeping
  }

  protected async look(): Promise<void> {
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
      .then((failed) => failed && this.report(failed))
      .catch(this.complain)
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
    queue.call((boss) => boss.touch(queue.name, jobs)).catch(this.complain)
  }

  #sweep(): void {
    const sweepAll = async (): Promise<void> => {
      while (!this.isClosing() && (await sweep(this.queue, this.settings.retentionMs)));
    }
    this.#sweeping ??= sweepAll()
      .catch(this.complain)
      .then(() => {
        this.#sweeping = undefined
      })
  }
}
