import { type DefinedSender, defineSender, reply } from '@plugwire/core'
import { hmacInHeader } from '@plugwire/core/signing'
import { parseAnyBody, wholeBody } from '../../shared/any-body'
import { eventName } from '../../shared/event-name'

const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' }

/** The escapes that WordPress's `wp_specialchars_decode` knows. It leaves all others as they are. */
const ESCAPE = /&(?:(amp|lt|gt|quot)|#(0*(?:3[489]|6[02])|[xX]0*2[267]));/g

// With a 0 before it, `Number` reads both `39` and `x27`.
const withoutEscapes = (secret: string): string =>
  secret.replace(
    ESCAPE,
    (_, name = '', code = '') => NAMED[name] ?? String.fromCharCode(Number(`0${code}`)),
  )

const isPing = (sent: unknown): boolean => typeof sent === 'string' && /^webhook_id=\d+$/.test(sent)

/** WooCommerce's webhooks, named by topic. `data` is the whole body, and nothing else is signed. */
export const woocommerce: DefinedSender = defineSender({
  name: 'woocommerce',
  ...hmacInHeader({ header: 'x-wc-webhook-signature', encoding: 'base64' }),
  key: (secret) => new TextEncoder().encode(withoutEscapes(secret)),
  // The ping is a form, and a plugin may filter a payload into any shape.
  parse: parseAnyBody,
  // Not `X-WC-Webhook-Delivery-ID`, which a hook's events share if they are sent in one second.
  readEvent: (body, header) => ({
    event: eventName(header('x-wc-webhook-topic')),
    data: wholeBody(body),
  }),
  // WooCommerce takes any status but 200 for a failed ping.
  unsignedHandshake: (body) => (isPing(wholeBody(body)) ? reply({ ok: true }) : undefined),
  deadlineMs: 60_000,
})
