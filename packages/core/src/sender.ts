import type { SignatureEncoding } from './crypto/types'
import { expectArgument } from './errors'
import type { HeaderReader } from './headers'
import type { Reply } from './reply'

/** What a sender signs besides the body, exactly as written in its headers. */
export interface SignedFields {
  timestamp?: string | undefined
  id?: string | undefined
}

/** What a sender finds in a request's headers. */
export interface SignatureFields extends SignedFields {
  /** Every candidate, without its label. A request is genuine if any one matches. */
  signatures: string[]
}

/** What a sender finds in a verified body. Further fields are passed on to the handler. */
export interface EventFields {
  /** Anything but a non-empty string is answered with `INVALID_ENVELOPE`. */
  event: unknown
  /** A string or a number. Without one, the delivery is handled with no dedupe. */
  deliveryId?: unknown
  data: unknown
  [field: string]: unknown
}

/**
 * All that Plugwire knows about one vendor's webhooks.
 *
 * `Events` maps event names to their `data`. `Envelope` has the fields that every event carries.
 */
export interface Sender<Events = unknown, Envelope = unknown> {
  /** Names the sender in logs. */
  readonly name: string
  /** Finds the signatures, and what else is signed, in the headers. */
  readSignature(header: HeaderReader): SignatureFields
  /** The reverse of `readSignature`, for `sign`. */
  writeSignature(fields: SignedFields & { signature: string }): Record<string, string>
  /** The text that is signed ahead of the body. Default: none. */
  signedPrefix?(fields: SignedFields): string
  /** How the HMAC-SHA256 is written. */
  readonly encoding: SignatureEncoding
  /** Turns a secret into the key's bytes. Default: its UTF-8. */
  key?(secret: string): Uint8Array
  /** Leave it out if the sender has no timestamp; there is then no replay window. */
  readonly timestampUnit?: 'seconds' | 'milliseconds' | undefined
  /** Finds the name, the id and the payload in the parsed body. */
  readEvent(body: Record<string, unknown>, header: HeaderReader): EventFields
  /** With `'body'`, a delivery's id is a digest of its timestamp and body. */
  readonly dedupe?: 'body' | undefined
  /** Answers a verified request that only checks the endpoint. No handler runs for it. */
  handshake?(body: Record<string, unknown>): Reply | undefined
  /** How long the sender waits for an answer. A slower handler gets a warning. */
  readonly deadlineMs?: number | undefined
  /** The receiver's default for this sender. */
  readonly toleranceSeconds?: number | undefined
  /** The receiver's default for this sender. */
  readonly maxBodyBytes?: number | undefined
  /** Carries the types. It has no value at run time. */
  readonly '~types'?: { events: Events; envelope: Envelope }
}

/**
 * Describes a vendor's webhooks. To change one part of a sender, spread it.
 *
 * @example const bodyOnly = defineSender({ ...tether, signedPrefix: () => '' })
 */
export function defineSender<Events = unknown, Envelope = unknown>(
  sender: Sender<Events, Envelope>,
): Sender<Events, Envelope> {
  expectSender(sender)
  for (const method of ['readSignature', 'writeSignature', 'readEvent'] as const) {
    expectArgument(typeof sender[method] === 'function', `A sender needs a ${method} function`)
  }
  expectArgument(
    ['hex', 'base64'].includes(sender.encoding),
    "A sender's encoding is 'hex' or 'base64'",
  )
  expectArgument(
    [undefined, 'seconds', 'milliseconds'].includes(sender.timestampUnit),
    "A sender's timestampUnit is 'seconds' or 'milliseconds'",
  )
  return Object.freeze({ ...sender })
}

/** Refuses a missing sender, or its name in place of it. */
export function expectSender(sender: Sender): void {
  expectArgument(sender?.readSignature, 'Import the sender from @plugwire/core/senders')
}
