/** @jsxImportSource preact */
import type { InboxStatus } from '@plugwire/durable/inbox'
import type { JSX } from 'preact'

const DAY = { month: 'short', day: 'numeric' } as const
const CLOCK = { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' } as const

/** Ways to write a time, in the reader's zone. */
export const FORMATS: Record<'day' | 'clock' | 'minute' | 'second', Intl.DateTimeFormat> = {
  day: new Intl.DateTimeFormat(undefined, DAY),
  clock: new Intl.DateTimeFormat(undefined, CLOCK),
  minute: new Intl.DateTimeFormat(undefined, { ...DAY, ...CLOCK }),
  second: new Intl.DateTimeFormat(undefined, { ...DAY, ...CLOCK, second: '2-digit' }),
}

/** The class that colours each status. */
export const TONES: Record<InboxStatus, string> = {
  waiting: 'busy',
  running: 'active',
  done: 'good',
  failed: 'bad',
}

/** How a delivery stands. */
export const Status = ({ status }: { status: InboxStatus }): JSX.Element => (
  <span class={`pill ${TONES[status]}`}>{status}</span>
)

/** A local time, with the time in UTC as its tooltip. */
export const Time = ({ iso }: { iso: string }): JSX.Element => (
  <time dateTime={iso} title={iso}>
    {FORMATS.second.format(new Date(iso))}
  </time>
)
