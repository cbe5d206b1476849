import { type Explained, explained } from '../errors'
import type { FailureReason } from '../proof'
import { toleranceOf, unitMs } from '../signature/inspect'
import type { Settings } from './settings'

/** Refuses a signature. The log gets the next step, and names the sender and the receiver. */
export function badSignature(settings: Settings, reason: string, next: string): Explained {
  const { sender, name } = settings
  const who = `The ${sender.name} receiver${name ? ` '${name}'` : ''}`
  return explained('BAD_SIGNATURE', reason, `${reason}. ${who} refused a request. ${next}`)
}

/** The next step for a signature that is well formed and wrong. */
export const CHECK_SECRET =
  "Check that secret is this endpoint's, and that nothing rewrites the body. `plugwire explain` can find the cause"

/** Refuses a request for what its headers or its timestamp say. */
export function refuse(settings: Settings, reason: FailureReason, timestamp?: unknown): Explained {
  if (reason !== 'replay_window_exceeded') {
    const next =
      'Check the sender option, that the vendor has a secret, and that no proxy changes the headers'
    return badSignature(settings, reason, next)
  }
  return tooOld(settings, Number(timestamp) * unitMs(settings.sender))
}

/** Refuses a request that was signed outside the replay window, at a time in milliseconds. */
export function tooOld(settings: Settings, signedAt: number): Explained {
  const { sender, now } = settings
  const age = Math.round((now() - signedAt) / 1000)
  const when = age < 0 ? `${-age} s in the future` : `${age} s ago`
  const window = toleranceOf(sender, settings)
  const next = `It was signed ${when}, and the window is ${window} s. Check the clock, or raise toleranceSeconds`
  return badSignature(settings, 'replay_window_exceeded', next)
}

/** Names the URL that was tried. Its password and its query's values may be secrets. */
export function checkUrl(url: string): string {
  const shown = url
    .slice(0, 300)
    .replace(/\/\/[^/]*@/, '//')
    .replace(/=[^&]+/g, '=…')
  return `The URL that was tried is ${JSON.stringify(shown)}. If the sender was given another, set publicUrl`
}
