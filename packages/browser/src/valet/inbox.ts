import { isFinal, type ValetError } from './errors'
import { type Link, waitToRetry } from './link'
import type { Message, MessageEvent, StreamEvent } from './wire'

const MAX_HELD_EVENTS = 1000

/** Turns the events of one connection after another into a sequence with no gap or repeat. */
export interface Inbox {
  push(event: StreamEvent): void
  /** How many different messages have been passed on. */
  size(): number
}

/**
 * The stream has no replay, so each `ready` is followed by a fetch of the whole history. Live
 * events are held back until it arrives, since they may be later than a message in the gap.
 */
export function createInbox(
  { api, path, signal, report, fail }: Link,
  fromHistory: (message: Message) => MessageEvent,
  deliver: (event: StreamEvent) => void,
): Inbox {
  // Never trimmed: the next history has every message again, and a forgotten id would repeat.
  const seen = new Set<string>()
  let held: StreamEvent[] | undefined
  let hasGap = false

  const idOf = (event: StreamEvent): string | undefined => (event as MessageEvent).message?.id
  const pass = (event: StreamEvent): void => {
    const id = idOf(event) as string
    if (event.type !== 'message' || (!seen.has(id) && seen.add(id))) deliver(event)
  }

  /** A message that also came live goes out as live, after the events that came before it. */
  const merge = (history: Message[], live: StreamEvent[]): void => {
    history.sort(
      (a, b) =>
        Date.parse(a.created_at) - Date.parse(b.created_at) || a.turn_number - b.turn_number,
    )
    for (const message of history) {
      if (seen.has(message.id)) continue
      const at = live.findIndex((event) => idOf(event) === message.id)
      if (at < 0) pass(fromHistory(message))
      const due = live.splice(0, at + 1)
      for (const event of due)
        if (event.type !== 'message' || idOf(event) === message.id) pass(event)
      live.unshift(...due.filter((event) => event.type === 'message'))
    }
  }

  const reconcile = async (): Promise<void> => {
    hasGap = true
    if (held) return
    held = []
    let failures = 0
    // A gap that opens during a fetch needs another. Each history is safe to pass on meanwhile.
    while (hasGap && !signal.aborted) {
      hasGap = false
      try {
        const { messages } = await api.json<{ messages: Message[] }>({ path }, 'messages', signal)
        merge(
          messages.filter((message) => message?.id != null),
          held,
        )
        failures = 0
      } catch (thrown) {
        const error = thrown as ValetError
        if (isFinal(error)) return fail(error, 'reconcile')
        hasGap = true
        if (++failures === 3) report(error, 'reconcile')
        await waitToRetry(failures, signal, error)
      }
    }
    held.forEach(pass)
    held = undefined
  }

  return {
    push(event) {
      const { type } = event
      if (type === 'ready' || type === 'closed' || type === 'ping') {
        deliver(event)
        if (type === 'ready') reconcile()
      } else if (type === 'message' && idOf(event) == null) {
        reconcile()
      } else if (!held) {
        pass(event)
      } else if (held.push(event) > MAX_HELD_EVENTS) {
        held.shift()
        hasGap = true
      }
    },
    size: () => seen.size,
  }
}
