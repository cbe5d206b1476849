import { PlugwireError } from '@plugwire/core'
import { WAIT_MS } from '../../shared/options'
import { type Connection, isBusy } from '../../sqlite/connection'
import { watchPlace } from './in-place'
import { hasFormat, notOurs, setUp } from './schema'

interface Task {
  work(): unknown
  isWrite: boolean
  giveUpAt: number
  resolve(result: unknown): void
  reject(error: unknown): void
}

/** It bounds how long one transaction keeps the thread, and the lock. */
const MAX_GROUP = 500
const MAX_WAITING = 10_000
const FULL = 2

/**
 * Runs the inbox's work on a connection. What is asked for in one turn of the event loop shares a
 * transaction, and so one wait for the disk.
 */
export class Database {
  #waiting: Task[] = []
  #isScheduled = false
  #isReady = false
  #isClosed = false
  #pauseMs = 1
  readonly #expectInPlace: (() => void) | undefined

  /** Throws at once on a database that is not ours. One that is locked or full is tried later. */
  constructor(
    readonly connection: Connection,
    readonly file: string | undefined,
  ) {
    this.#expectInPlace = file && file !== ':memory:' ? watchPlace(file) : undefined
    try {
      connection.withoutBlocking(() => this.#setUp())
    } catch (error) {
      if (error instanceof PlugwireError) throw error
      if (file && /not a database/.test(`${error}`)) throw notOurs(file, 'it is no SQLite file')
    }
  }

  /** Resolves once the work is on disk. It may be run more than once, and must not throw. */
  write<T>(work: () => T): Promise<T> {
    return this.#add(work, true)
  }

  /** The same for work that only reads, which takes no lock. */
  read<T>(work: () => T): Promise<T> {
    return this.#add(work, false)
  }

  /** Refuses new work, and waits for the rest. */
  async close(): Promise<void> {
    this.#isClosed = true
    while (this.#waiting.length) await new Promise((resolve) => setTimeout(resolve, 5))
  }

  #add<T>(work: () => T, isWrite: boolean): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.#isClosed) throw new PlugwireError('UNAVAILABLE', 'The inbox is closed')
      if (this.#waiting.length >= MAX_WAITING) {
        throw new PlugwireError('UNAVAILABLE', `${MAX_WAITING} calls already wait for the inbox`)
      }
      // Just short of the receiver's own wait, so that the log gets the cause.
      const giveUpAt = performance.now() + WAIT_MS - 500
      this.#waiting.push({ work, isWrite, giveUpAt, resolve, reject })
      if (!this.#isScheduled) setImmediate(() => this.#flush())
      this.#isScheduled = true
    })
  }

  #flush(): void {
    const all = this.#waiting
    const writes = all.filter((task) => task.isWrite)
    const reads = all.filter((task) => !task.isWrite)
    const group = writes.splice(0, MAX_GROUP)
    const locked = [...this.#run(group, true), ...this.#run(reads, false)]
    this.#waiting = [...locked, ...writes]
    this.#isScheduled = this.#waiting.length > 0

    this.#pauseMs = locked.length ? Math.min(this.#pauseMs * 2, 20) : 1
    if (locked.length) setTimeout(() => this.#flush(), this.#pauseMs * Math.random())
    else if (this.#isScheduled) setImmediate(() => this.#flush())
  }

  /** Gives back the tasks that met a lock, and may still wait for it. */
  #run(tasks: Task[], isWrite: boolean): Task[] {
    if (!tasks.length) return []
    try {
      const results = this.connection.withoutBlocking(() => this.#transact(tasks, isWrite))
      for (const [at, task] of tasks.entries()) task.resolve(results[at])
      return []
    } catch (cause) {
      const now = isBusy(cause) ? performance.now() : Number.POSITIVE_INFINITY
      // The tables may be gone, so the next call looks again.
      if (!isBusy(cause)) this.#isReady = false
      for (const task of tasks) if (task.giveUpAt <= now) task.reject(failure(cause))
      return tasks.filter((task) => task.giveUpAt > now)
    }
  }

  #transact(tasks: Task[], isWrite: boolean): unknown[] {
    const { connection } = this
    if (!this.#isReady) this.#setUp()
    // Checked each time, since the connection may be the user's.
    if (isWrite && Number(connection.setting('synchronous')) < FULL) {
      connection.db.exec('PRAGMA synchronous = FULL')
    }
    const runAll = (): unknown[] => {
      hasFormat(connection)
      return tasks.map((task) => task.work())
    }
    const results = connection.transact(runAll, isWrite ? 'IMMEDIATE' : 'DEFERRED')
    this.#expectInPlace?.()
    return results
  }

  #setUp(): void {
    setUp(this.connection, this.file)
    // A build's default for WAL applies until the setting is given, whatever it reads as.
    if (Number(this.connection.setting('synchronous')) <= FULL) {
      this.connection.db.exec('PRAGMA synchronous = FULL')
    }
    this.#isReady = true
  }
}

function failure(cause: unknown): PlugwireError {
  if (cause instanceof PlugwireError) return cause
  const message = isBusy(cause)
    ? "Another transaction holds the inbox's database"
    : `The inbox's database failed: ${(cause as Error).message}`
  return new PlugwireError('UNAVAILABLE', message, { cause })
}
