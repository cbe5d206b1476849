import { type DefinedSender, defineSender } from '@plugwire/core'
import { hmacInHeader } from '@plugwire/core/signing'
import { parseAnyBody, wholeBody } from '../../shared/any-body'
import { eventName } from '../../shared/event-name'

const signing = hmacInHeader({ header: 'x-cal-signature-256', encoding: 'hex' })

/** Cal.com's webhooks. `data` is the event's `payload`. A custom payload is a `message`. */
export const calCom: DefinedSender = defineSender({
  name: 'calCom',
  ...signing,
  // A webhook that has no secret sends this text, and the log should call that unsigned.
  readSignature: (header) => ({
    signatures: signing
      .readSignature(header)
      .signatures.filter((one) => one !== 'no-secret-provided'),
  }),
  parse: parseAnyBody,
  readEvent(body) {
    const event = eventName(body.triggerEvent)
    const payload = event === 'message' ? undefined : body.payload
    return { event, data: payload ?? wholeBody(body) }
  },
  apiKeyPattern: /^cal_(live_)?[\da-f]{32}$/,
})
