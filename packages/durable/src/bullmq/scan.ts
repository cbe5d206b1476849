import { type Filter, STATUSES } from '../inbox/filter'
import type { InboxStatus } from '../inbox/types'
import type { StoredJob } from './jobs'
import { type Owner, runScript } from './redis'

/** A job's time of arrival in 15 digits, a colon and its id. As text, these sort by arrival. */
export type Position = string

/** What one pass over the queue found. */
export interface Scan {
  /** Newest first, and 200,000 at most. */
  positions: Position[]
  /** Whether older ones were left out. */
  hasMore: boolean
}

/** BullMQ's lists and sorted sets, in the order in which a job moves through them. */
const PLACES: Record<InboxStatus, string[]> = {
  waiting: ['delayed', 'waiting-children', 'prioritized', 'paused', 'wait'],
  running: ['active'],
  done: ['completed'],
  failed: ['failed'],
}
const MAX_POSITIONS = 200_000
/** How many jobs one call looks at, since Redis serves nobody else meanwhile. */
const STEP = 1000

const IS_LIST = `redis.call('TYPE', key).ok == 'list'`
const SIZES = {
  name: 'plugwireSizes1',
  lua: `
local sizes = {}
for i, place in ipairs(ARGV) do
  local key = KEYS[1] .. place
  sizes[i] = redis.call(${IS_LIST} and 'LLEN' or 'ZCARD', key)
end
return sizes`,
}
// It starts from the end where jobs are added, so that an arrival repeats a job and hides none.
// Redis's JSON parser refuses some valid JSON, so a delivery's id is looked for as text.
const FIND = {
  name: 'plugwireFind1',
  lua: `
local key, from, since = KEYS[1] .. ARGV[1], tonumber(ARGV[2]), tonumber(ARGV[3])
local ids = redis.call(${IS_LIST} and 'LRANGE' or 'ZREVRANGE', key, from, from + ${STEP - 1})
local found = {}
for _, id in ipairs(ids) do
  local job = KEYS[1] .. id
  local time, name = unpack(redis.call('HMGET', job, 'timestamp', 'name'))
  if time and tonumber(time) >= since and (ARGV[4] == '' or ARGV[4] == name) and
    (ARGV[5] == '' or string.find(redis.call('HGET', job, 'data') or '', ARGV[5], 1, true)) then
    found[#found + 1] = string.rep('0', 15 - #time) .. time .. ':' .. id
  end
end
return { #ids, found }`,
}

/** Whether a text has the form of a position. */
export const isPosition = (text: string): boolean => /^\d{15}:./.test(text)

/** The job's id in a position. */
export const idAt = (position: Position): string => position.slice(16)

/** Counts the jobs of each status, at one moment. */
export async function countJobs(owner: Owner): Promise<Record<InboxStatus, number>> {
  const places = STATUSES.flatMap((status) => PLACES[status].map((name) => ({ status, name })))
  const names = places.map(({ name }) => name)
  const sizes = await runScript<unknown[]>(owner, SIZES, names)
  const counts = { waiting: 0, running: 0, done: 0, failed: 0 }
  for (const [at, { status }] of places.entries()) counts[status] += Number(sizes[at])
  return counts
}

/**
 * Finds the jobs that may match a filter and are older than `before`. BullMQ keeps no index by time
 * of arrival, so this looks at every job of the filter's statuses. Check each with {@link matches}.
 */
export async function scan(owner: Owner, filter: Filter, before?: Position): Promise<Scan> {
  const { statuses, event = '', deliveryId, sinceMs = 0 } = filter
  const idText = deliveryId === undefined ? '' : `"deliveryId":${JSON.stringify(deliveryId)}`
  const places = statuses.flatMap((status) => PLACES[status])
  const sizes = await runScript<unknown[]>(owner, SIZES, places)
  const total = sizes.reduce<number>((sum, size) => sum + Number(size), 0)

  let positions: Position[] = []
  let hasMore = false
  function keepNewest(): void {
    positions = [...new Set(positions)].sort().reverse()
    hasMore ||= positions.length > MAX_POSITIONS
    positions = positions.slice(0, MAX_POSITIONS)
  }
  for (const place of places) {
    // The bound leaves room for jobs that arrive meanwhile, but ends the scan in any flood.
    for (let from = 0; from <= 2 * total; from += STEP) {
      const values = [place, `${from}`, `${sinceMs}`, event, idText]
      const [seen, found] = await runScript<[unknown, Position[]]>(owner, FIND, values)
      positions.push(...found.filter((position) => !before || position < before))
      if (positions.length >= 2 * MAX_POSITIONS) keepNewest()
      if (Number(seen) < STEP) break
    }
  }
  keepNewest()
  return { positions, hasMore }
}

/** Whether a job matches now. It may have moved, or been replaced, since the scan. */
export const matches = (job: StoredJob, { statuses, event, deliveryId }: Filter): boolean =>
  statuses.includes(job.status) &&
  (event === undefined || event === job.name) &&
  (deliveryId === undefined || deliveryId === job.data?.event?.deliveryId)
