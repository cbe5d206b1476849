import { randomId } from '#crypto'
import { expectArgument } from '../errors'
import { expectSender } from '../sender'
import { discordEnvelope } from '../senders/discord'
import type { Envelope } from '../senders/envelope'
import { githubEnvelope } from '../senders/github'
import { linearEnvelope } from '../senders/linear'
import { mushiEnvelope } from '../senders/mushi'
import { paddleEnvelope } from '../senders/paddle'
import { shopifyEnvelope } from '../senders/shopify'
import { slackEnvelope } from '../senders/slack'
import { standardWebhooksEnvelope } from '../senders/standard-webhooks'
import { stripeEnvelope } from '../senders/stripe'
import { tetherEnvelope } from '../senders/tether'
import { type SignOptions, signRequest } from '../signature/sign'
import { isText } from '../values'

/** The input of {@link createDelivery}. */
export interface DeliveryOptions extends Omit<SignOptions, 'rawBody'> {
  event: string
  /** Default `{}`. */
  data?: unknown
  /** Required for a sender of your own. */
  envelope?: Envelope | undefined
}

/** A signed request. Pass it to a receiver, or post it. */
export interface TestDelivery {
  headers: Record<string, string>
  rawBody: string
  /** Set if one was given. Signing may have added to its query. */
  url?: string | undefined
}

const ENVELOPES: Record<string, Envelope> = {
  discord: discordEnvelope,
  github: githubEnvelope,
  linear: linearEnvelope,
  mushi: mushiEnvelope,
  paddle: paddleEnvelope,
  shopify: shopifyEnvelope,
  slack: slackEnvelope,
  standardWebhooks: standardWebhooksEnvelope,
  stripe: stripeEnvelope,
  tether: tetherEnvelope,
}

/**
 * Makes the request that a sender would make for an event, with a random id unless one is given.
 *
 * @example await receiver(await createDelivery({ sender: stripe, secret, event: 'invoice.paid', data }))
 */
export async function createDelivery(options: DeliveryOptions): Promise<TestDelivery> {
  expectSender(options?.sender)
  const { sender, event, data = {}, deliveryId = randomId() } = options
  const envelope = options.envelope ?? new Map(Object.entries(ENVELOPES)).get(sender.name)
  expectArgument(envelope, `Pass envelope: ({ event, data }) => ({ body }) for ${sender.name}`)
  expectArgument(isText(event), "createDelivery needs the event's name")

  const now = (options.now ?? Date.now)()
  const { body, headers } = envelope({ event, data, deliveryId, now })
  const isForm = body instanceof URLSearchParams
  const rawBody = isForm ? `${body}` : JSON.stringify(body)
  const type = isForm ? 'application/x-www-form-urlencoded' : 'application/json'
  const signed = await signRequest({ ...options, rawBody, deliveryId, now: () => now })
  const all = { 'content-type': type, ...headers, ...signed.headers }
  return { headers: all, rawBody: signed.rawBody, ...(signed.url && { url: signed.url }) }
}
