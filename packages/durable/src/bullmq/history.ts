import { MAX_KEPT_ATTEMPTS } from '../inbox/failure'
import { type Owner, runScript } from './redis'

/** An attempt as it is stored: a line of JSON. */
export interface StoredAttempt {
  startedAt: number
  durationMs: number
  error?: string
}

/** The field of a job's hash that has its attempts. There, they are removed along with the job. */
export const HISTORY_FIELD = 'plugwireAttempts'

/** The field that counts a job's attempts before its last replay. */
export const EARLIER_FIELD = 'plugwireEarlier'

// `stc` is BullMQ's count of a job's lost workers, and `atm` of its attempts. A driver may send a
// call twice, so a second run changes nothing.
const RECORD = {
  name: 'plugwireRecord1',
  lua: `
local job = KEYS[1] .. ARGV[1]
if redis.call('EXISTS', job) == 0 then return 0 end
if ARGV[2] ~= '' and redis.call('HDEL', job, 'stc') == 1 then
  redis.call('HINCRBY', job, 'atm', ARGV[2])
end
local lines = {}
for line in string.gmatch(redis.call('HGET', job, '${HISTORY_FIELD}') or '', '[^\\n]+') do
  lines[#lines + 1] = line
end
if #ARGV == 2 or lines[#lines] == ARGV[#ARGV] then return 0 end
for i = 3, #ARGV do lines[#lines + 1] = ARGV[i] end
local first = math.max(1, #lines - ${MAX_KEPT_ATTEMPTS} + 1)
return redis.call('HSET', job, '${HISTORY_FIELD}', table.concat(lines, '\\n', first))`,
}

const RESET = {
  name: 'plugwireReset1',
  lua: `
local job = KEYS[1] .. ARGV[1]
if redis.call('HEXISTS', job, 'finishedOn') == 0 then return 0 end
redis.call('HINCRBY', job, '${EARLIER_FIELD}', redis.call('HGET', job, 'atm') or 0)
return redis.call('HDEL', job, 'atm', 'stc')`,
}

/** Gives a finished job its attempts back. BullMQ's retry would keep its count of lost workers. */
export async function resetCounts(owner: Owner, id: string): Promise<void> {
  await runScript(owner, RESET, [id])
}

/**
 * Adds attempts to a job's history. With `lostCost`, it also clears the job's count of lost workers,
 * and takes that many attempts for them.
 */
export async function record(
  owner: Owner,
  id: string,
  attempts: StoredAttempt[],
  lostCost?: number,
): Promise<void> {
  const lines = attempts.slice(-MAX_KEPT_ATTEMPTS).map((attempt) => JSON.stringify(attempt))
  await runScript(owner, RECORD, [id, `${lostCost ?? ''}`, ...lines])
}

/** Reads what {@link record} wrote. */
export const parseHistory = (text: string): StoredAttempt[] =>
  text ? text.split('\n').map((line) => JSON.parse(line)) : []
