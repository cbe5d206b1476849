import { attempt } from '../attempt'
import { expectArgument, PlugwireError } from '../errors'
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
    const result = await attempt('UNAVAILABLE', `${sender.name}'s proof`, () =>
      proof.verify({ ...request, secret, now, toleranceSeconds }),
    )
    // A forgotten `await` must not be taken for a match.
    if (typeof result?.valid !== 'boolean') {
      throw new PlugwireError(
        'HANDLER_ERROR',
        "A proof's verify gives { valid: true } or { valid: false }",
      )
    }
    if (!result.valid) {
      if (!refusal.reason) refusal = result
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

/** Refuses a `publicUrl` that no sender could have been given. */
export function expectAddress(url: unknown): void {
  expectArgument(
    typeof url === 'string' && /^https?:\/\/\S+$/i.test(url),
    "publicUrl is a whole address as a string, such as 'https://example.com/hook'",
  )
}
