import { describeReceiver, type ReceiverDescription } from '@plugwire/core/adapter'
import { type Queue, Worker } from 'bullmq'
import { complainer } from '../inbox/failure'
import type { InboxWorker } from '../inbox/types'
import { WAIT_MS } from '../shared/options'
import { withoutCommand } from '../shared/redis-calls'
import { workerConnection } from './connection'
import { watchFailures } from './failures'
import type { Settings } from './options'
import {
  chargeLostWorkers,
  type DeliveryJob,
  type DeliveryWorker,
  type Runner,
  runJob,
} from './run-job'
import { sweep } from './sweep'

const SWEEP_EVERY_MS = 10_000
/** Only a worker that dies before it can count a lost one lets BullMQ's own count grow. */
const MAX_STALLS = 10

/** A BullMQ worker that follows an inbox's options. */
export class BullmqInboxWorker implements InboxWorker {
  readonly #about: ReceiverDescription
  readonly #complain: (error: unknown) => void
  readonly #worker: DeliveryWorker
  readonly #release: () => void
  readonly #running = new Set<Promise<void>>()
  readonly #reports: Set<Promise<void>>
  readonly #sweeper: NodeJS.Timeout | undefined
  #isSweeping = false
  #closing: Promise<void> | undefined

  constructor(
    readonly queue: Queue,
    readonly settings: Settings,
    readonly receiver: Runner,
    concurrency: number,
  ) {
    const { leaseMs, maxAgeMs } = settings
    const { prefix, telemetry, skipVersionCheck } = queue.opts
    const { connection, release } = workerConnection(queue)
    this.#about = describeReceiver(receiver)
    const complain = complainer(this.#about)
    this.#complain = (error) => complain(withoutCommand(error))
    this.#release = release
    this.#worker = new Worker(queue.name, (job) => this.#track(this.#handle(job)), {
      ...(prefix !== undefined && { prefix }),
      connection,
      telemetry,
      skipVersionCheck,
      concurrency,
      lockDuration: leaseMs,
      stalledInterval: Math.ceil(leaseMs / 3),
      maxStalledCount: MAX_STALLS,
    })
    this.#worker.on('error', (error) => this.#complain(error))
    // It pauses when it finds its receiver closed.
    this.#worker.on('paused', () => void this.close())
    this.#reports = watchFailures(this.#worker, this.#about, settings)
    if (maxAgeMs) {
      const everyMs = Math.min(SWEEP_EVERY_MS, maxAgeMs)
      this.#sweeper = setInterval(() => this.#sweep(maxAgeMs), everyMs).unref()
    }
  }

  close(): Promise<void> {
    this.#closing ??= this.#stop()
    return this.#closing
  }

  async #handle(job: DeliveryJob): Promise<void> {
    const { backoffMs, leaseMs } = this.settings
    if (job.stalledCounter) await chargeLostWorkers(this.#worker, job, leaseMs / 3)
    try {
      await runJob(this.#worker, this.receiver, job)
    } catch (error) {
      // Only this copy of the job changes. A stored custom strategy would break other workers.
      if (backoffMs) job.opts.backoff = { type: 'fixed', delay: backoffMs(job.attemptsMade + 1) }
      throw error
    }
  }

  #track(handling: Promise<void>): Promise<void> {
    this.#running.add(handling)
    return handling.finally(() => this.#running.delete(handling))
  }

  async #sweep(maxAgeMs: number): Promise<void> {
    if (this.#isSweeping) return
    this.#isSweeping = true
    try {
      while (!this.#closing && (await sweep(this.queue, maxAgeMs)));
    } catch (error) {
      this.#complain(error)
    }
    this.#isSweeping = false
  }

  /**
   * After the handlers, it waits 4 s at most for Redis, for which BullMQ would wait for ever, and
   * as long for `onFailed`, which may itself be what calls `close`.
   */
  async #stop(): Promise<void> {
    clearInterval(this.#sweeper)
    const closed = this.#worker.close().catch((error) => this.#complain(error))
    let hasClosed = false
    do {
      await Promise.allSettled(this.#running)
      hasClosed = await settlesSoon(closed)
    } while (this.#running.size)
    if (!hasClosed) this.#worker.disconnect().catch(() => {})
    await settlesSoon(Promise.all(this.#reports))
    this.#release()
  }
}

function settlesSoon(promise: Promise<unknown>): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, WAIT_MS, false)
    promise.then(() => {
      clearTimeout(timer)
      resolve(true)
    })
  })
}
