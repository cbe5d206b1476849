import type { Queue } from 'bullmq'
import { answerOf, runScript } from './redis'

const STEP = 1000

const COUNT_OLD = {
  name: 'plugwireCountOld1',
  lua: `return redis.call('ZCOUNT', KEYS[1] .. 'completed', '-inf', ARGV[1])`,
}

/**
 * Removes up to 1,000 old completed jobs, and gives whether there may be more. BullMQ removes them
 * only when another job completes, which in a quiet queue may be never.
 */
export async function sweep(queue: Queue, maxAgeMs: number): Promise<boolean> {
  // Each `clean` adds to the stream of events, which nothing trims in a quiet queue.
  if (!Number(await runScript(queue, COUNT_OLD, [`${Date.now() - maxAgeMs}`]))) return false
  const removed = await answerOf(queue, queue.clean(maxAgeMs, STEP, 'completed'))
  return removed.length === STEP
}
