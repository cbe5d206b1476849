import { ValetError } from './errors'
import type { Audience } from './stream'
import type { StreamEvent } from './wire'

/*
 * What the tabs that share a stream say to each other.
 *
 * - A leader that wakes may post before it learns that it was replaced. So each event names its
 *   connection, and a follower hears only the connection whose `ready` it saw last.
 * - The answer to a probe is the leader's status: that `ready` again, or the outage. This is how a
 *   new or resumed tab starts.
 */

/** An error's own fields don't survive a post, so they travel as plain data. */
type Outage = Pick<ValetError, 'code' | 'message' | 'status' | 'retryAfterMs' | 'retryAfterSeconds'>

/** What a leader posts. */
export type LeaderPost =
  | { kind: 'connecting' }
  | { kind: 'event'; connection: number; event: StreamEvent }
  | { kind: 'down'; outage: Outage }

/** A leader's side, for one term. */
export interface Repeater extends Audience {
  answerProbe(): void
}

/** Gives a stream's news to this tab's audience, and posts it to the other tabs. */
export function createRepeater(audience: Audience, post: (post: LeaderPost) => void): Repeater {
  let latest: LeaderPost = { kind: 'connecting' }
  let connection = 0
  return {
    onEvent(event) {
      if (event.type === 'ready') {
        connection = Math.random()
        latest = { kind: 'event', connection, event }
      }
      post({ kind: 'event', connection, event })
      audience.onEvent(event)
    },
    onDown(error) {
      const { code, message, status, retryAfterMs, retryAfterSeconds } = error
      latest = { kind: 'down', outage: { code, message, status, retryAfterMs, retryAfterSeconds } }
      post(latest)
      audience.onDown(error)
    },
    answerProbe: () => post(latest),
  }
}

/** A follower's side. Gives the function that takes the leaders' posts. */
export function createFollower(audience: Audience): (post: LeaderPost) => void {
  let connection: number | undefined
  return (post) => {
    if (post.kind === 'down') {
      const { code, message, ...details } = post.outage
      audience.onDown(new ValetError(code, message, details))
    } else if (post.kind === 'event') {
      const isKnown = post.connection === connection
      const isNews = post.event.type === 'ready' ? !isKnown : isKnown
      if (!isNews) return
      connection = post.connection
      audience.onEvent(post.event)
    }
  }
}
