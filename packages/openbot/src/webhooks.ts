import type {
  EventMeta,
  WebhookEvent,
  WebhookHeaders,
  WebhookHttpResponseEvent,
} from './types/events'

type Body = Pick<WebhookEvent['data'], 'rawBody'>

/** Gives a webhook's exact bytes, from its event, its `data` or its `rawBody`. */
export function decodeWebhookRawBody(source: { data: Body } | Body | string): Buffer {
  const rawBody: unknown =
    typeof source === 'string' ? source : (Object(source).data ?? Object(source)).rawBody
  if (typeof rawBody === 'string') return Buffer.from(rawBody, 'base64')
  throw new TypeError('decodeWebhookRawBody takes an action:webhook event, its data or its rawBody')
}

/** Finds a header by this exact name, else in lower case. Of a list, it gives the first. */
export function getWebhookHeader(headers: WebhookHeaders, name: string): string | undefined {
  const own = (key: string): WebhookHeaders[string] =>
    Object.hasOwn(Object(headers), key) ? headers[key] : undefined
  const value = own(name) ?? own(name.toLowerCase())
  return Array.isArray(value) ? value[0] : value
}

/** Makes the answer to a webhook. */
export const webhookHttpResponse = ({
  meta,
  ...data
}: WebhookHttpResponseEvent['data'] & { meta?: EventMeta }): WebhookHttpResponseEvent => ({
  type: 'action:webhook:http-response',
  data,
  ...(meta && { meta }),
})
