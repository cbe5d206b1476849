import { createScope, type Scope } from './timing'
import type { StreamEvent } from './wire'

/*
 * The tab that holds a Web Lock leads: it reads the stream and repeats it on a BroadcastChannel.
 * Every tab fetches the history itself after each `ready`, so a change of leader is one more
 * reconnect, and needs no hand-over.
 *
 * - A frozen or hung tab keeps its lock. Followers probe the leader, and a visible one that gets
 *   no answer steals the lock. Probes are counted, not timed, since hidden tabs' timers are slow.
 * - A leader that wakes may post before it learns of the theft. So each post names its connection,
 *   and a follower hears only the connection whose `ready` it saw last.
 * - The answer to a probe repeats that `ready`, which is how a new tab starts.
 */

const PROBE_MS = 1000
const MAX_UNANSWERED_PROBES = 3

type Post = 'probe' | [connection: number, event: StreamEvent] | []

/** Runs a stream until its signal aborts. */
export type Lead = (onEvent: (event: StreamEvent) => void, signal: AbortSignal) => Promise<void>

/** Whether this is a page that can share a stream. Node has the same APIs, but no tabs. */
export const canShare = (): boolean =>
  Boolean(globalThis.document && globalThis.navigator?.locks && globalThis.BroadcastChannel)

/** Gives `onEvent` the events of the one stream that all tabs with this name share. */
export async function shareStream(
  name: string,
  lead: Lead,
  onEvent: (event: StreamEvent) => void,
  signal: AbortSignal,
): Promise<void> {
  const channel = new BroadcastChannel(name)
  let term: Scope
  let isLeader = false
  let ready: Post = []
  let connection = 0
  let unanswered = 0

  const post = (message: Post): void => channel.postMessage(message)
  channel.onmessage = ({ data }: MessageEvent<Post>) => {
    if (data === 'probe') return isLeader && post(ready)
    if (isLeader) return
    unanswered = 0
    const [from, event] = data
    const isNew = from !== connection
    if (!from || !event || isNew !== (event.type === 'ready')) return
    connection = from
    onEvent(event)
  }
  const repeat = (event: StreamEvent): void => {
    if (event.type === 'ready') {
      connection = 1 + Math.random()
      ready = [connection, event]
    }
    post([connection, event])
    onEvent(event)
  }
  const probe = (): void => {
    if (isLeader) return
    if (document.hidden) unanswered = 0
    if (++unanswered > MAX_UNANSWERED_PROBES) term.end()
    else post('probe')
  }
  const stepDown = (): void => term.end()

  const prober = setInterval(probe, PROBE_MS)
  document.addEventListener('freeze', stepDown)
  let isRefused = false
  while (!signal.aborted && !isRefused) {
    const scope = createScope(signal)
    const steal = unanswered > MAX_UNANSWERED_PROBES
    term = scope
    unanswered = 0
    post('probe')
    await navigator.locks
      .request(name, steal ? { steal } : { signal: scope.signal }, () => {
        isLeader = !scope.signal.aborted
        unanswered = 0
        ready = []
        return lead(repeat, scope.signal)
      })
      // An abort means a theft or a change of plan. A sandboxed frame is refused any lock.
      .catch((error: Error) => {
        isRefused = error.name !== 'AbortError'
      })
    isLeader = false
    scope.end()
  }
  clearInterval(prober)
  document.removeEventListener('freeze', stepDown)
  channel.close()
  await lead(onEvent, signal)
}
