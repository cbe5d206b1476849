import type { Log } from '../logger'

const WINDOW_MS = 60_000
const ENTRIES_PER_WINDOW = 10

/** A log for what anyone can cause. It keeps 10 entries of a kind in a minute, and counts the rest. */
export interface LimitedLog {
  write(kind: string, ...entry: Parameters<Log>): void
  /** Writes the counts of what was left out. */
  flush(): void
}

/** Makes a {@link LimitedLog}. */
export function limitLog(log: Log): LimitedLog {
  const counts = new Map<string, number>()
  let startedAt = 0
  let timer: ReturnType<typeof setTimeout> | undefined

  function flush(): void {
    for (const [kind, count] of counts) {
      const leftOut = count - ENTRIES_PER_WINDOW
      if (leftOut > 0) log('warn', `${kind}: ${leftOut} more were left out of the log`, { leftOut })
    }
    counts.clear()
    clearTimeout(timer)
    timer = undefined
  }

  return {
    flush,
    write(kind, ...entry) {
      // On Workers a timer ends with its request, so the clock is read too.
      if (Math.abs(Date.now() - startedAt) >= WINDOW_MS) flush()
      if (!counts.size) startedAt = Date.now()
      const count = (counts.get(kind) ?? 0) + 1
      counts.set(kind, count)
      if (count <= ENTRIES_PER_WINDOW) return log(...entry)
      timer ??= setTimeout(flush, startedAt + WINDOW_MS - Date.now())
      timer.unref?.()
    },
  }
}
