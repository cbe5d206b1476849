// Each forgery is a request, or the reason why there is none for this sender.
import { verify } from '@plugwire/core'
import { changeSignatures, type TestDelivery, tamperWith } from '@plugwire/senders/testing'
import { withField } from './body'
import { type Draft, makeDelivery } from './delivery'
import type { Profile } from './profiles'

/** Why a changed body can't be told from a genuine one, if it can't. */
export function whyNoTampering({ name, sender, covers, tamper }: Profile): string | undefined {
  if (tamper) return undefined
  if (covers === 'nothing') return `${name} signs nothing of the body`
  // A signature in the body can't cover all of that body.
  const coversFields = covers === 'fields' || (sender.proof && !sender.proof.signatureHeaders)
  return coversFields
    ? `${name} signs only some fields, and its simulation has no tamper`
    : undefined
}

/** An endpoint must not be blamed for accepting what the sender's own proof accepts. */
export async function unlessValid(
  draft: Draft,
  forged: TestDelivery,
): Promise<TestDelivery | string> {
  const { sender, secret, privateKey } = draft.keys
  // The proof of a key pair might fetch the vendor's keys.
  if (!sender.proof || privateKey) return forged
  const { valid } = await verify({ sender, secret, ...forged }).catch(() => ({ valid: false }))
  return valid ? `${sender.name}'s signature does not cover the change` : forged
}

function tryTampering(profile: Profile, delivery: TestDelivery): TestDelivery | undefined {
  try {
    return tamperWith(profile, delivery)
  } catch {
    // A user's payload may lack the field that the simulation changes.
    return undefined
  }
}

/** A delivery whose signed content was changed afterwards. */
export async function tampered(draft: Draft, id?: string): Promise<TestDelivery | string> {
  const { profile } = draft
  const obstacle = whyNoTampering(profile)
  if (obstacle) return obstacle
  const genuine = await makeDelivery(draft, { id })
  const other = withField(genuine.rawBody, 'removed', 'yes')
  if (!profile.tamper && other !== genuine.rawBody) {
    // The usual body with the signature of another, so that nothing but the signature can fail it.
    const signed = await makeDelivery(draft, { id, rewrite: () => other })
    return unlessValid(draft, { ...signed, rawBody: genuine.rawBody })
  }
  const forged = tryTampering(profile, genuine)
  return forged && !isSame(forged, genuine)
    ? unlessValid(draft, forged)
    : 'This payload has no signed field to change'
}

/** A delivery with each signature changed, or removed where `change` gives `undefined`. */
export async function withSignatures(
  draft: Draft,
  change: (signature: string) => string | undefined,
): Promise<TestDelivery | string> {
  const genuine = await makeDelivery(draft)
  const forged = changeSignatures(draft.profile, genuine, change)
  return isSame(forged, genuine)
    ? `${draft.profile.name}'s signature is in no known header, and its simulation has no changeSignature`
    : forged
}

const isSame = (a: TestDelivery, b: TestDelivery): boolean =>
  a.rawBody === b.rawBody &&
  a.url === b.url &&
  JSON.stringify(a.headers) === JSON.stringify(b.headers)
