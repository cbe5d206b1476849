import type {
  Inbox,
  InboxAttempt,
  InboxEntry,
  InboxItem,
  InboxStatus,
} from '@plugwire/durable/inbox'

/** The part of an inbox that the commands use. They never send or work. */
export type InboxView = Pick<Inbox, 'list' | 'get' | 'counts' | 'discard' | 'close'> & {
  replay(id: string): Promise<void>
}

/** An inbox that is open. */
export interface Source {
  inbox: InboxView
  /** Where it is. It has no password. */
  label: string
  /** How many changes may be under way at once, and still be made in their order. */
  groupSize: number
}

/** What can be done to a delivery. */
export type Action = 'replay' | 'discard'

/** What came of an action on several deliveries. */
export interface Outcome {
  /** How many it changed. */
  count: number
  /** How many no longer matched when their turn came. */
  skipped: number
  /** Those that the inbox would not change. */
  refused: { id: string; reason: string }[]
}

/** Counts by the minute of arrival, for the chart. */
export interface Tally {
  /** Each has the start of a minute, in milliseconds since 1970, and its count. */
  minutes: [number, number][]
  /** Set if counting stopped at its bound. Deliveries before this time are left out. */
  cutAt: number | undefined
}

/** What the chart is drawn from. */
export interface Activity {
  now: number
  received: Tally
  failed: Tally
  /** Some of the event names, as suggestions for the filter. */
  events: string[]
}

/** The top of the page. */
export interface Summary {
  label: string
  counts: Record<InboxStatus, number>
}

/** An item, as JSON gives it to the page. */
export type Item = Omit<InboxItem, 'receivedAt'> & { receivedAt: string }

/** An entry, as JSON gives it to the page. */
export interface Entry extends Item, Pick<InboxEntry, 'delivery'> {
  attempts: (Omit<InboxAttempt, 'startedAt'> & { startedAt: string })[]
}

/** A bulk replay that waits for its confirmation. */
export interface Plan {
  id: string
  count: number
  /** Such as `3 failed deliveries of invoice.paid`. */
  description: string
}
