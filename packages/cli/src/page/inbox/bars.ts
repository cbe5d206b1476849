import type { Tally } from '../../inbox/types'

const MINUTE = 60_000
const HOUR = 60 * MINUTE

/** A stretch of time that the chart can show. */
export interface Range {
  name: string
  barName: string
  barMs: number
  barCount: number
  /** The time between two labels on the axis. */
  tickMs: number
}

/** The stretch that the chart starts with. */
export const DAY_RANGE: Range = {
  name: '24 hours',
  barName: '30 minutes',
  barMs: 30 * MINUTE,
  barCount: 48,
  tickMs: 6 * HOUR,
}

/** Every stretch, shortest first. */
export const RANGES: Range[] = [
  { name: '1 hour', barName: 'minute', barMs: MINUTE, barCount: 60, tickMs: 15 * MINUTE },
  DAY_RANGE,
  { name: '7 days', barName: '3 hours', barMs: 3 * HOUR, barCount: 56, tickMs: 24 * HOUR },
]

/** How far a time is past the last whole step on the reader's clock. */
export const pastStep = (time: number, stepMs: number): number =>
  (time - new Date(time).getTimezoneOffset() * MINUTE) % stepMs

/** When each bar starts. The last one has `now` in it. */
export function startsOf({ barMs, barCount }: Range, now: number): number[] {
  const last = now - pastStep(now, barMs)
  return Array.from({ length: barCount }, (_, at) => last - (barCount - 1 - at) * barMs)
}

/** Adds up a tally's minutes into bars. */
export function countsOf({ minutes }: Tally, starts: number[], barMs: number): number[] {
  const counts = starts.map(() => 0)
  for (const [minute, count] of minutes) {
    const at = Math.floor((minute - (starts[0] ?? 0)) / barMs)
    if (counts[at] !== undefined) counts[at] += count
  }
  return counts
}
