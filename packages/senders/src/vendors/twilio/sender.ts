import { type DefinedSender, defineSender, reply } from '@plugwire/core'
import { customProof } from '@plugwire/core/signing'
import { expectOptions } from '../../shared/expect-options'
import { HASHES, proofFor } from './proof'

/** The settings of `twilio.with`. */
export interface TwilioOptions {
  /** What the secret is for. Default `HMAC_SHA1`, as an auth token is. */
  algorithm?: 'HMAC_SHA1' | 'HMAC_SHA256' | undefined
}

/** Twilio's sender. */
export interface TwilioSender extends DefinedSender<{ message: Record<string, unknown> }> {
  /** @example twilio.with({ algorithm: 'HMAC_SHA256' }) */
  with(options: TwilioOptions): TwilioSender
}

const AN_ALGORITHM = {
  is: "'HMAC_SHA1' or 'HMAC_SHA256'",
  test: (value: unknown) => Object.keys(HASHES).some((name) => name === value),
}

const EMPTY_TWIML = '<?xml version="1.0" encoding="UTF-8"?><Response/>'

/** Fields that only a report on a call has. Twilio ignores the answer to those. */
const REPORT_FIELDS = [
  'CallbackSource',
  'StatusCallbackEvent',
  'RecordingStatus',
  'TranscriptionStatus',
]

/** In doubt it says yes, since a queued call would be hung up and an inline report comes to no harm. */
function usesAnswer(fields: Record<string, unknown>): boolean {
  // Conversations asks ahead of an action with `onMessageAdd`, and reports it with `onMessageAdded`.
  if (typeof fields.EventType === 'string') {
    return /^on\w+(Add|Update|Remove|Send)$/.test(fields.EventType)
  }
  if (fields.CallSid) return !REPORT_FIELDS.some((name) => name in fields)
  const status = fields.MessageStatus ?? fields.SmsStatus ?? 'received'
  if (fields.MessageSid) return status === 'received' || status === 'receiving'
  // TaskRouter's assignment callback.
  return Boolean(fields.ReservationSid)
}

function create({ algorithm = 'HMAC_SHA1' }: TwilioOptions): TwilioSender {
  const sender = defineSender<{ message: Record<string, unknown> }>({
    name: 'twilio',
    ...customProof(proofFor(algorithm)),
    methods: ['GET', 'POST'],
    readEvent: (body, header) => ({
      event: 'message',
      deliveryId: header('i-twilio-idempotency-token'),
      data: body,
    }),
    acknowledge: () => reply(EMPTY_TWIML, { headers: { 'content-type': 'text/xml' } }),
    needsReply: ({ body }) => usesAnswer(body),
    knownEvents: ['message'],
    hasFixedEvents: true,
    secretName: 'the auth token',
    apiKeyPattern: /^(AC|SK)[\da-f]{32}$/,
    deadlineMs: 15_000,
  })
  return Object.freeze({
    ...sender,
    with(options: TwilioOptions): TwilioSender {
      expectOptions('twilio.with', options, { algorithm: AN_ALGORITHM })
      return create({ algorithm: options.algorithm ?? algorithm })
    },
  })
}

/**
 * Twilio's webhooks, which sign their URL. Every event is `message`, and `data` has the fields of the
 * form, the JSON or a GET's query. The answer is empty TwiML unless the handler replies.
 *
 * @example message: () => reply('<Response><Say>Hello</Say></Response>', { headers: { 'content-type': 'text/xml' } })
 */
export const twilio: TwilioSender = create({})
