import { randomUUID } from 'node:crypto'
import { signRequest } from '@plugwire/core'
import { fieldsOf } from '@plugwire/core/signing'
import { createDelivery, type TestDelivery } from '@plugwire/senders/testing'
import { CommandError, misuse, reasonOf } from '../errors'
import { asRequested, signedUrl } from './address'
import { isForm, parseExactly } from './body'
import { cannotSign, type Keys } from './keys'
import type { Profile } from './profiles'

/** What to deliver, and where. */
export interface Draft {
  profile: Profile
  keys: Keys
  endpoint: URL
  /** The URL to sign in the endpoint's place. */
  publicUrl: string | undefined
  event: string
  /** The payload, as JSON. */
  data: string
}

/** How one delivery differs from the usual. */
export interface Variation {
  /** Default: a new one. */
  id?: string
  /** How far its clock is ahead. */
  skewMs?: number
  /** Changes the body before it is signed. */
  rewrite?(body: string): string
}

type Wrap = (data: unknown) => Promise<TestDelivery>

/** Refuses a payload that the sender's envelope would drop or garble without a word. */
async function expectCarried(name: string, data: unknown, body: string, wrap: Wrap): Promise<void> {
  if (fieldsOf(data) !== data && body === (await wrap({})).rawBody)
    throw misuse(`A payload for ${name} must be a JSON object`)
  if (!isForm(body)) return
  const form = new URLSearchParams(body)
  const isFlattened = ([field, value]: [string, unknown]): boolean =>
    typeof value === 'object' && form.get(field) === `${value}`
  if (Object.entries(fieldsOf(data)).some(isFlattened))
    throw misuse(`This ${name} event is a form, so its values must be text`)
}

/** Puts a payload in its envelope, with its numbers digit for digit wherever they can be found. */
async function wrapExactly(json: string, wrap: Wrap): Promise<[TestDelivery, exact: string]> {
  const { data, isLostIn, restore } = parseExactly(json)
  const marked = await wrap(data)
  const made = isLostIn(marked.rawBody) ? await wrap(JSON.parse(json)) : marked
  return [made, restore(made.rawBody)]
}

/** Makes the request that the sender would. */
export async function makeDelivery(draft: Draft, variation: Variation = {}): Promise<TestDelivery> {
  const { profile, keys, event } = draft
  const { name, envelope, alsoSignsAs } = profile
  const { id: deliveryId = randomUUID(), skewMs = 0, rewrite = (same) => same } = variation
  const time = Date.now() + skewMs
  const url = signedUrl(asRequested(draft.endpoint), draft.publicUrl)
  const signer = { ...keys, url, deliveryId, now: () => time }
  const wrap: Wrap = (data) => createDelivery({ ...signer, envelope, event, data })
  try {
    const [made, exact] = await wrapExactly(draft.data, wrap)
    await expectCarried(name, JSON.parse(draft.data), made.rawBody, wrap)
    const rawBody = rewrite(exact)
    const signed = rawBody === made.rawBody ? made : await signRequest({ ...signer, rawBody })
    const second =
      alsoSignsAs &&
      (await signRequest({ ...signer, sender: alsoSignsAs, rawBody: signed.rawBody }))
    return { ...signed, headers: { ...made.headers, ...signed.headers, ...second?.headers } }
  } catch (error) {
    if (error instanceof CommandError) throw error
    // A key that came as the secret has no secret beside it.
    throw cannotSign(profile, reasonOf(error), Boolean(keys.privateKey && keys.secret))
  }
}
