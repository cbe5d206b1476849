import { expectArgument } from '../errors'
import type { Proof, ProofResult, SenderRequest } from '../proof'
import type { Sender } from '../sender'
import { type ClockOptions, toleranceOf } from './inspect'
import { formsOf } from './keys'

/** A proof's result, with the secret that it was found with. */
export type Proved = ProofResult & { secret?: string }

/** Tries a sender's proof with each secret, and applies the replay window. */
export async function prove(
  sender: Sender,
  secrets: unknown,
  request: SenderRequest,
  clock: ClockOptions,
): Promise<Proved> {
  const proof = sender.proof as Proof
  const now = (clock.now ?? Date.now)()
  const toleranceSeconds = toleranceOf(sender, clock)
  let refusal: ProofResult = { valid: false }
  for (const secret of formsOf(secrets)) {
    const result = await proof.verify({ ...request, secret, now, toleranceSeconds })
    // Compared with `true`, so that a forgotten `await` is not taken for a match.
    if (result.valid !== true) {
      if (!refusal.reason) refusal = { ...result, valid: false }
      continue
    }
    const { signedAt = proof.signsTime ? Number.NaN : now } = result
    if (Number.isNaN(signedAt)) return { valid: false, reason: 'invalid_timestamp' }
    return Math.abs(now - signedAt) / 1000 <= toleranceSeconds
      ? { ...result, secret }
      : { valid: false, reason: 'replay_window_exceeded', signedAt }
  }
  return refusal
}

/** Refuses a call that lacks the URL which its sender signs. */
export function expectUrl(sender: Sender, url: string): void {
  expectArgument(
    !sender.proof?.signsUrl || /^https?:\/\//i.test(url),
    `${sender.name} signs its URL. Pass all of it as url, or set the receiver's publicUrl`,
  )
}
