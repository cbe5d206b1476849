import { type DefinedSender, defineSender } from '../sender'
import { parseSignatureList } from '../signature/fields'
import { isText } from '../values'
import type { Envelope } from './envelope'

/** What every Linear event carries. */
export interface LinearEnvelope {
  /** The full name, such as `Issue.create`, whichever handler gets it. */
  event: string
}

/** Linear's webhooks. An event goes to `Issue.create`, else to `Issue`. The id is not signed. */
export const linear: DefinedSender<unknown, LinearEnvelope> = /* @__PURE__ */ defineSender({
  name: 'linear',
  readSignature: (header) => ({ signatures: parseSignatureList(header('linear-signature')) }),
  writeSignature: ({ signature, id }) => ({
    'linear-signature': signature,
    ...(id && { 'linear-delivery': id }),
  }),
  encoding: 'hex',
  // The `Linear-Timestamp` header is unsigned.
  readTimestamp: (body) => body.webhookTimestamp,
  toleranceSeconds: 60,
  readEvent: (body, header) => ({
    event: isText(body.type) && isText(body.action) ? `${body.type}.${body.action}` : body.type,
    // The body's `webhookId` names the subscription.
    deliveryId: header('linear-delivery'),
    data: body.data ?? body,
  }),
  stablePart: ({ webhookTimestamp: _, ...rest }) => rest,
  apiKeyPattern: /^lin_(api|oauth)_/,
  broaderName: (event) => event.split('.')[0],
  deadlineMs: 5000,
})

/** See {@link Envelope}. */
export const linearEnvelope: Envelope = ({ event, data, now }) => {
  const [type = '', action] = event.split('.')
  return {
    body: { type, action, data, createdAt: new Date(now).toISOString(), webhookTimestamp: now },
    headers: { 'linear-event': type },
  }
}
