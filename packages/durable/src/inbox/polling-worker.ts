import { setTimeout as sleep } from 'node:timers/promises'
import type { Receiver } from '@plugwire/core'
import { describeReceiver, type ReceiverDescription } from '@plugwire/core/adapter'
import { WAIT_MS } from '../shared/options'
import { complainer, reportFailed } from './failure'
import type { InboxSettings } from './options'
import type { InboxEntry, InboxItem, InboxWorker } from './types'

const RETRY_MS = 1000

/** A worker that asks its database for work: when it is woken, and every `pollMs`. */
export abstract class PollingWorker implements InboxWorker {
  readonly about: ReceiverDescription
  protected readonly complain: (error: unknown) => void
  readonly #reports = new Set<Promise<void>>()
  readonly #poller: NodeJS.Timeout
  #looking: Promise<void> | undefined
  #isWanted = false
  #closing: Promise<void> | undefined

  constructor(
    readonly settings: InboxSettings,
    readonly receiver: Pick<Receiver<InboxItem>, 'run'>,
    pollMs: number,
  ) {
    this.about = describeReceiver(receiver)
    this.complain = complainer(this.about)
    this.#poller = setInterval(() => this.wake(), pollMs)
  }

  /** Starts whatever work it can. Two calls never overlap. */
  protected abstract look(): Promise<void>

  /** Waits for the running handlers, and stops its own timers. */
  protected abstract finish(): Promise<void>

  /** Looks for work, or looks once more if it is looking now. */
  wake(): void {
    this.#isWanted = true
    if (this.#looking || this.#closing) return
    if (this.about.isClosed()) return void this.close()
    this.#isWanted = false
    this.#looking = this.look()
      .catch(this.complain)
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

  /** Repeats a write until the worker closes. After that, the delivery's lease runs out. */
  readonly persist = async <T>(write: () => Promise<T>): Promise<T | undefined> => {
    for (;;) {
      try {
        return await write()
      } catch (error) {
        this.complain(error)
        if (this.#closing) return undefined
        await sleep(RETRY_MS)
      }
    }
  }

  /** `close` waits 4 s at most for `onFailed`, which may itself be what calls `close`. */
  protected report(entry: InboxEntry): void {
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

  async #stop(): Promise<void> {
    clearInterval(this.#poller)
    await this.#looking
    await this.finish()
    await Promise.all(this.#reports)
  }
}
