import { isFinal, type ValetError } from './errors'
import { FAILURES_TO_REPORT, type Link, waitToRetry } from './link'
import type { Message, MessageEvent, StreamEvent } from './wire'

const MAX_HELD_EVENTS = 1000

/** Turns the events of one connection after another into a sequence with no gap or repeat. */
export interface Inbox {
  push(event: StreamEvent): void
  /** How many different messages have been passed on. */
  size(): number
}

/** Where an inbox's events go. It outlives the inbox, which ends at a pause. */
export interface Recipient {
  /** Never trimmed: the next history has every message again, and a forgotten id would repeat. */
  seenIds: Set<string>
  /** Makes the event for a message that did not come live. */
  fromHistory(message: Message): MessageEvent
  deliver(event: StreamEvent): void
}

/** These are about the connection, so they have no place in the convo's order. */
const isAboutStream = ({ type }: StreamEvent): boolean =>
  type === 'ready' || type === 'closed' || type === 'ping'

/** A message event whose data was unreadable has no id. */
const messageIdOf = (event: StreamEvent): string | undefined =>
  event.type === 'message' ? event.message?.id : undefined

const oldestFirst = (a: Message, b: Message): number =>
  Date.parse(a.created_at) - Date.parse(b.created_at) || a.turn_number - b.turn_number

/**
 * The stream has no replay, so each `ready` is followed by a fetch of the whole history. Live
 * events are held back until it arrives, since they may be later than a message in the gap.
 */
export function createInbox(
  { api, path, signal, report, fail }: Link,
  { seenIds, fromHistory, deliver }: Recipient,
): Inbox {
  let held: StreamEvent[] = []
  let isReconciling = false
  let hasGap = false

  function passOn(event: StreamEvent): void {
    // A handler may pause half-way through a history. The rest must stay unseen, to come later.
    if (signal.aborted) return
    const id = messageIdOf(event)
    if (id != null) {
      if (seenIds.has(id)) return
      seenIds.add(id)
    }
    deliver(event)
  }

  function hold(event: StreamEvent): void {
    held.push(event)
    if (held.length <= MAX_HELD_EVENTS) return
    held.shift()
    hasGap = true
  }

  /** Passes on a held message, after the events that led up to it. Other messages stay held. */
  function releaseHeld(position: number): void {
    const due = held.filter(
      (event, at) => at === position || (at < position && event.type !== 'message'),
    )
    held = held.filter((event, at) => at > position || (at < position && event.type === 'message'))
    due.forEach(passOn)
  }

  /** The history decides the order, but a message that also came live goes out as live. */
  function passOnHistory(history: Message[]): void {
    for (const message of history) {
      if (seenIds.has(message.id)) continue
      const position = held.findIndex((event) => messageIdOf(event) === message.id)
      if (position < 0) passOn(fromHistory(message))
      else releaseHeld(position)
    }
  }

  async function fetchHistory(): Promise<Message[]> {
    const { messages } = await api.json<{ messages: Message[] }>({ path }, 'messages', signal)
    return messages.filter((message) => message?.id != null).sort(oldestFirst)
  }

  async function reconcile(): Promise<void> {
    hasGap = true
    if (isReconciling) return
    isReconciling = true
    let failures = 0
    // A gap that opens during a fetch needs another. Each history is safe to pass on meanwhile.
    while (hasGap && !signal.aborted) {
      hasGap = false
      try {
        passOnHistory(await fetchHistory())
        failures = 0
      } catch (thrown) {
        const error = thrown as ValetError
        if (isFinal(error)) return fail(error, 'reconcile')
        hasGap = true
        if (++failures === FAILURES_TO_REPORT) report(error, 'reconcile')
        await waitToRetry(failures, signal, error)
      }
    }
    held.splice(0).forEach(passOn)
    isReconciling = false
  }

  return {
    push(event) {
      if (isAboutStream(event)) {
        passOn(event)
        if (event.type === 'ready') reconcile()
      } else if (event.type === 'message' && messageIdOf(event) == null) {
        reconcile()
      } else if (isReconciling) {
        hold(event)
      } else {
        passOn(event)
      }
    },
    size: () => seenIds.size,
  }
}
