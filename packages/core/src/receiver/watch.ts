import { explained, type PlugwireError } from '../errors'
import { aboutOf } from './answer'
import type { Lease } from './lease'

/** Keeps the time for one run of a handler: it renews the lease, and gives up after `timeoutMs`. */
export class Watch {
  /** Set once the handler has run past `timeoutMs`. */
  timeout: PlugwireError | undefined
  #controller: AbortController | undefined
  #timer: ReturnType<typeof setTimeout> | undefined
  #isOver = false
  readonly #startedAt: number

  constructor(
    readonly lease: Lease,
    readonly onTimeout: (error: PlugwireError) => void,
  ) {
    const { sender, clock } = lease.settings
    this.#startedAt = sender.deadlineMs ? clock() : 0
  }

  /** Made on first use: a controller is slow to make, and most handlers never ask for it. */
  get signal(): AbortSignal {
    this.#controller ??= new AbortController()
    if (this.timeout) this.#controller.abort(this.timeout)
    return this.#controller.signal
  }

  get hasGivenSignal(): boolean {
    return Boolean(this.#controller)
  }

  /** One timer serves for both the renewals and the time-out. */
  start(leftMs = this.lease.settings.timeoutMs): void {
    if (this.#isOver) return
    const stepMs = Math.min((this.lease.claim?.leaseMs ?? 0) / 3 || leftMs, leftMs)
    this.#timer = setTimeout(() => {
      if (stepMs === leftMs) return this.#giveUp()
      this.lease.update('renew')
      this.start(leftMs - stepMs)
    }, stepMs)
  }

  stop(): void {
    this.#isOver = true
    clearTimeout(this.#timer)
    const { sender, clock, warnSlow } = this.lease.settings
    if (!sender.deadlineMs) return
    const durationMs = clock() - this.#startedAt
    if (durationMs > sender.deadlineMs) warnSlow({ ...aboutOf(this.lease.delivery), durationMs })
  }

  #giveUp(): void {
    this.stop()
    const message = `The handler ran past timeoutMs (${this.lease.settings.timeoutMs})`
    this.timeout = explained('HANDLER_ERROR', message, `${message}. Raise it, or use a queue`)
    this.#controller?.abort(this.timeout)
    this.onTimeout(this.timeout)
  }
}
