import { createFollower, createRepeater, type LeaderPost, type Repeater } from './relay'
import type { Audience } from './stream'
import { createScope, type Scope } from './timing'

/*
 * The tab that holds a Web Lock leads: it reads the stream and repeats it on a BroadcastChannel.
 * Every tab fetches the history itself after each `ready`, so a change of leader is one more
 * reconnect, and needs no hand-over.
 *
 * A frozen or hung tab keeps its lock. Followers probe the leader, and a visible one that gets no
 * answer steals the lock. Probes are counted, not timed, since hidden tabs' timers are slow.
 */

const PROBE_MS = 1000
const MAX_UNANSWERED_PROBES = 3

type Post = LeaderPost | { kind: 'probe' }

/** Runs a stream until its signal aborts. */
export type Lead = (audience: Audience, signal: AbortSignal) => Promise<void>

/** Whether this is a page that can share a stream. Node has the same APIs, but no tabs. */
export const canShare = (): boolean =>
  Boolean(globalThis.document && globalThis.navigator?.locks && globalThis.BroadcastChannel)

/** Gives the audience the one stream that all tabs with this name share, until the signal aborts. */
export async function shareStream(
  name: string,
  lead: Lead,
  audience: Audience,
  signal: AbortSignal,
): Promise<void> {
  const channel = new BroadcastChannel(name)
  const follow = createFollower(audience)
  /** One wait for the lock, and the time as leader that follows it. */
  let term: Scope
  /** Set while this tab leads. */
  let repeater: Repeater | undefined
  let unansweredProbes = 0

  const post = (message: Post): void => channel.postMessage(message)
  const isLeaderSilent = (): boolean => unansweredProbes > MAX_UNANSWERED_PROBES
  const endTerm = (): void => term.end()

  function receive({ data }: MessageEvent<Post>): void {
    if (data.kind === 'probe') {
      // The lock outlasts the stream for a moment, in which the last `ready` is no longer true.
      if (!term.signal.aborted) repeater?.answerProbe()
    } else if (!repeater) {
      unansweredProbes = 0
      follow(data)
    }
  }

  function probe(): void {
    if (repeater) return
    if (document.hidden) unansweredProbes = 0
    unansweredProbes++
    if (isLeaderSilent()) endTerm()
    else post({ kind: 'probe' })
  }

  async function takeLead({ signal: termSignal }: Scope): Promise<void> {
    if (termSignal.aborted) return
    unansweredProbes = 0
    repeater = createRepeater(audience, post)
    await lead(repeater, termSignal)
  }

  /** Follows until the lock is this tab's, then leads. Gives false if it may have no lock at all. */
  async function serveTerm(): Promise<boolean> {
    const scope = createScope(signal)
    const options = isLeaderSilent() ? { steal: true } : { signal: scope.signal }
    term = scope
    unansweredProbes = 0
    post({ kind: 'probe' })
    try {
      await navigator.locks.request(name, options, () => takeLead(scope))
      return true
    } catch (error) {
      // An abort means a theft or a change of plan. A sandboxed frame is refused any lock.
      return scope.signal.aborted || (error as Error).name === 'AbortError'
    } finally {
      repeater = undefined
      scope.end()
    }
  }

  channel.onmessage = receive
  const prober = setInterval(probe, PROBE_MS)
  document.addEventListener('freeze', endTerm)
  let mayLock = true
  while (mayLock && !signal.aborted) mayLock = await serveTerm()
  clearInterval(prober)
  document.removeEventListener('freeze', endTerm)
  channel.close()
  if (!mayLock) await lead(audience, signal)
}
