import { PlugwireError } from '@plugwire/core'
import type { PgBoss } from 'pg-boss'
import { capUnanswered, surviveErrors, within } from '../shared/outage'

/** The longest wait for one call to the database. */
const CALL_MS = 30_000

/** pg-boss can't change a queue's policy, so every inbox has the one that `orderBy` needs. */
const POLICY = 'key_strict_fifo'
const NO_JOB = '00000000-0000-0000-0000-000000000000'

/** An inbox's queue in pg-boss, and the way to its table. */
export class Queue {
  #table: string | undefined
  #creating: Promise<void> | undefined
  readonly #capped = capUnanswered((work: () => Promise<unknown>) => work())

  constructor(
    readonly boss: PgBoss,
    readonly name: string,
  ) {
    surviveErrors(boss)
  }

  /** Bounds a call, since pg-boss would wait for ever on a connection that has gone silent. */
  async call<T>(work: (boss: PgBoss) => Promise<T>): Promise<T> {
    try {
      const calling = this.#capped(() => work(this.boss)) as Promise<T>
      return await within(CALL_MS, calling, `Postgres gave no answer in ${CALL_MS / 1000} s`)
    } catch (error) {
      // The queue may be gone, so the next call looks again.
      this.#table = undefined
      throw error
    }
  }

  /** Makes the queue if it is missing. Its settings play no part, since each job has its own. */
  async create(): Promise<void> {
    if (this.#table) return
    this.#creating ??= this.call(async (boss) => {
      if (await this.#find()) return
      await boss.createQueue(this.name, { policy: POLICY })
      await this.#find()
    }).finally(() => {
      this.#creating = undefined
    })
    await this.#creating
  }

  /** Runs SQL in which `$1` is the queue's name. A queue that is missing has no rows. */
  query<Row>(sql: (table: string) => string, ...values: unknown[]): Promise<Row[]> {
    return this.call(async (boss) => {
      const table = this.#table ?? (await this.#find())
      return table ? (await boss.getDb().executeSql(sql(table), [this.name, ...values])).rows : []
    })
  }

  async #find(): Promise<string | undefined> {
    const found = await this.boss.getQueue(this.name)
    if (!found) return undefined
    if (found.policy !== POLICY) {
      const message = `The pg-boss queue "${this.name}" is not an inbox: its policy is ${found.policy}. Give the inbox a name of its own`
      throw new PlugwireError('UNAVAILABLE', message)
    }
    const table = `${await this.#schema()}.${found.table}`
    this.#table = table
    return table
  }

  /** pg-boss keeps its `schema` option private, but shows it in the SQL that it gives to a `db`. */
  async #schema(): Promise<string> {
    let schema: string | undefined
    const executeSql = async (sql: string) => {
      schema ??= /\bFROM\s+("[^"]+"|\w+)\./.exec(sql)?.[1]
      return { rows: [] }
    }
    await this.boss.findJobs(this.name, { id: NO_JOB, db: { executeSql } })
    if (schema) return schema
    throw new PlugwireError('UNAVAILABLE', "The inbox can't find the tables of this pg-boss")
  }
}
