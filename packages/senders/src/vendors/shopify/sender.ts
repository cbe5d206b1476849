export { type ShopifyEnvelope, shopify } from '@plugwire/core/senders'
