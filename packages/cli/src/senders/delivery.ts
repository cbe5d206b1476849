import { randomUUID } from 'node:crypto'
import { type SignOptions, sign } from '@plugwire/core'
import { standardWebhooks } from '@plugwire/core/senders'
import { createDelivery, type TestDelivery } from '@plugwire/core/testing'
import { misuse, reasonOf } from '../errors'
import { parseJson } from '../input'
import type { Profile } from './profiles'

/** What to deliver. */
export interface Draft {
  profile: Profile
  secret: string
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

/** Far outside any sender's window. */
export const HOUR_MS = 3_600_000

const JSON_TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g

/** Parses a payload so that a number which JavaScript would round, such as a 64-bit id, is kept. */
function parseExactly(json: string): { data: unknown; restore(body: string): string } {
  parseJson(json, 'The payload')
  const marker = randomUUID()
  const numbers: string[] = []
  const marked = json.replace(JSON_TOKEN, (token) =>
    token[0] === '"' || `${Number(token)}` === token
      ? token
      : `"${marker}-${numbers.push(token) - 1}"`,
  )
  // In a form, its quotation marks are encoded or gone.
  const pattern = new RegExp(`("|%22)?${marker}-(\\d+)\\1`, 'g')
  return {
    data: JSON.parse(marked),
    restore: (body) =>
      body.replace(pattern, (_, quote, at) =>
        quote === '"' ? `${numbers[at]}` : encodeURIComponent(`${numbers[at]}`),
      ),
  }
}

/** The same JSON, indented. */
export function prettyPrint(body: string): string {
  const { data, restore } = parseExactly(body)
  return `${restore(JSON.stringify(data, null, 2))}\n`
}

/** Makes the request that the sender would. */
export async function makeDelivery(draft: Draft, variation: Variation = {}): Promise<TestDelivery> {
  const { profile, secret, event } = draft
  const { id: deliveryId = randomUUID(), skewMs = 0, rewrite = (same) => same } = variation
  const { data, restore } = parseExactly(draft.data)
  const isSpread = ['github', 'shopify', 'slack'].includes(profile.name)
  if (isSpread && !draft.data.trimStart().startsWith('{'))
    throw misuse(`A payload for ${profile.name} must be a JSON object`)
  const isForm = profile.name === 'slack' && event.startsWith('/')
  if (isForm && Object.values(Object(data)).some((value) => typeof value === 'object'))
    throw misuse('A Slack command is a form, so its values must be text')

  const time = Date.now() + skewMs
  const key =
    profile.name === 'discord' || secret.startsWith('whsk_') ? { privateKey: secret } : { secret }
  const signer: Omit<SignOptions, 'rawBody'> = {
    sender: profile.sender,
    ...key,
    deliveryId,
    now: () => time,
  }
  try {
    const made = await createDelivery({ ...signer, event, data })
    const rawBody = rewrite(restore(made.rawBody))
    // Mushi also signs in the Standard Webhooks way, with its secret as it is.
    const second = profile.name === 'mushi' && { sender: { ...standardWebhooks, key: undefined } }
    const signatures = await Promise.all(
      [{}, ...(second ? [second] : [])].map((own) => sign({ ...signer, ...own, rawBody })),
    )
    return { headers: Object.assign(made.headers, ...signatures), rawBody }
  } catch (error) {
    throw misuse(`This can't be signed for ${profile.name}: ${reasonOf(error)}`)
  }
}

/** Adds a field at the top of a body, which stays valid as JSON or as a form. */
export function withField(body: string, name: string, value: string): string {
  if (!body.startsWith('{')) return `${body}&${name}=${encodeURIComponent(value)}`
  return `{"${name}":${JSON.stringify(value)}${body === '{}' ? '' : ','}${body.slice(1)}`
}

/** The same request, with a body that was changed after it was signed. */
export const tamper = ({ headers, rawBody }: TestDelivery): TestDelivery => ({
  headers,
  rawBody: withField(rawBody, 'tampered', 'yes'),
})

/** The same request, with each signature changed, or with `undefined` left out. */
export function withSignatures(
  { headers, rawBody }: TestDelivery,
  change: (value: string) => string | undefined,
): TestDelivery {
  const entries = Object.entries(headers).map(([name, value]) => [
    name,
    /signature(?!-timestamp)|hmac/.test(name) ? change(value) : value,
  ])
  return { headers: Object.fromEntries(entries.filter(([, value]) => value)), rawBody }
}
