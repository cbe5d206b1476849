import type { SenderRequest } from '@plugwire/core'
import { fieldsOf, fromText, toText } from '@plugwire/core/signing'
import { exactText, jsonOrText } from '../../shared/published'

/** Gives a push's envelope. A subscription that unwraps its payloads sends none, so one is made. */
export function readPush({ body, header }: SenderRequest): Record<string, unknown> {
  const messageId = header('x-goog-pubsub-message-id')
  const parsed = fieldsOf(messageId ? undefined : jsonOrText(exactText(body) ?? ''))
  const wrapped = fieldsOf(parsed.message)
  if (wrapped.messageId ?? wrapped.message_id) return parsed
  return {
    message: { data: toText(body, 'base64'), messageId },
    subscription: header('x-goog-pubsub-subscription-name'),
  }
}

/** Decodes a message's `data`. Bytes that are not text give `null`, as an event must survive JSON. */
export function decodeData(base64: unknown): unknown {
  const bytes = fromText(base64 ?? '', 'base64')
  const text = bytes && exactText(bytes)
  return text === undefined ? null : jsonOrText(text)
}
