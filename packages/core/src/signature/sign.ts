import { asBody, type Body, type RawBody } from '../bytes'
import type { Key } from '../crypto/types'
import { expectArgument } from '../errors'
import { expectSender, type Sender, type SignedFields } from '../sender'
import { unitMs } from './inspect'
import { keysFor, missingSecret } from './keys'

/** The input of {@link sign}. */
export interface SignOptions {
  sender: Sender
  secret: string | undefined
  rawBody: RawBody
  /** Gives the time in milliseconds. Default `Date.now`. */
  now?: (() => number) | undefined
  /** For senders that put the id in a header. Tether and Mushi do not sign one there. */
  deliveryId?: string | undefined
}

/** Gives the headers with which the sender would sign this body. */
export async function sign(options: SignOptions): Promise<Record<string, string>> {
  const { sender } = options
  expectSender(sender)
  const { key, fields, prefix, body } = prepareSigning(options, keysFor(sender, options.secret))
  const signature = await key.sign(prefix, body, sender.encoding)
  return sender.writeSignature({ ...fields, signature })
}

/** Works out what is signed and with which key, for `sign` and its synchronous twins. */
export function prepareSigning<K extends Key>(
  { sender, rawBody, now = Date.now, deliveryId }: Omit<SignOptions, 'secret'>,
  [key]: K[],
): { key: K; fields: SignedFields; prefix: string; body: Body } {
  if (!key) throw missingSecret()
  const body = asBody(rawBody)
  expectArgument(body !== undefined, 'rawBody is a string or bytes: pass JSON.stringify(value)')
  const timestamp = sender.timestampUnit && String(Math.floor(now() / unitMs(sender)))
  const fields = { timestamp, id: deliveryId }
  return { key, fields, prefix: sender.signedPrefix?.(fields) ?? '', body }
}
