import { type DefinedSender, defineSender } from '@plugwire/core'
import { hmacInHeader } from '@plugwire/core/signing'
import { eventName } from '../../shared/event-name'

/** What every Sentry event carries. */
export interface SentryEnvelope {
  /** The full name, such as `issue.created`, whichever handler gets it. */
  event: string
}

/** Sentry's webhooks. An event goes to `issue.created`, else to `issue`. Only the action is signed. */
export const sentry: DefinedSender<unknown, SentryEnvelope> = defineSender({
  name: 'sentry',
  ...hmacInHeader({ header: 'sentry-hook-signature', encoding: 'hex' }),
  readEvent(body, header) {
    // A dot in the unsigned header could pass for the signed action.
    const resource = header('sentry-hook-resource')?.match(/^[\w-]+$/)?.[0]
    const { action } = body
    const name =
      resource && action && typeof action === 'string' ? `${resource}.${action}` : resource
    // There is no id: `Request-ID` is new on each attempt.
    return { event: eventName(name), data: body.data ?? body }
  },
  broaderName: (event) => event.split('.')[0],
  apiKeyPattern: /^sntry[a-z]_/,
  deadlineMs: 1000,
})
