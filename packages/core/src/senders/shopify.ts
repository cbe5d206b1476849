import type { HeaderReader } from '../headers'
import { type DefinedSender, defineSender } from '../sender'
import { parseSignatureList } from '../signature/fields'
import { fieldsOf } from '../values'
import type { Envelope } from './envelope'

/** What every Shopify event carries. Both come from headers that are not signed. */
export interface ShopifyEnvelope {
  shop: string | undefined
  /** Only on the newer Events deliveries. */
  action: string | undefined
}

/** The newer Events deliveries drop the `x-`. */
const field = (header: HeaderReader, name: string): string | undefined =>
  header(`x-shopify-${name}`) ?? header(`shopify-${name}`)

/** Shopify's webhooks, named by topic. Only the body is signed. */
export const shopify: DefinedSender<unknown, ShopifyEnvelope> = /* @__PURE__ */ defineSender({
  name: 'shopify',
  readSignature: (header) => ({ signatures: parseSignatureList(field(header, 'hmac-sha256')) }),
  writeSignature: ({ signature, id }) => ({
    'x-shopify-hmac-sha256': signature,
    ...(id && { 'x-shopify-webhook-id': id }),
  }),
  encoding: 'base64',
  readEvent: (body, header) => ({
    event: field(header, 'topic'),
    // Not the event id, which separate subscriptions share.
    deliveryId: field(header, 'webhook-id'),
    data: body,
    shop: field(header, 'shop-domain'),
    action: field(header, 'action'),
  }),
  apiKeyPattern: /^shp(at|ca|pa)_/,
  deadlineMs: 5000,
})

/** See {@link Envelope}. */
export const shopifyEnvelope: Envelope = ({ event, data }) => ({
  body: fieldsOf(data),
  headers: { 'x-shopify-topic': event, 'x-shopify-shop-domain': 'example.myshopify.com' },
})
