import { randomId } from '#crypto'
import { asBody, type Body, type RawBody } from '../bytes'
import { ed25519PrivateKey } from '../crypto/ed25519'
import { expectArgument, PlugwireError } from '../errors'
import { expectSender, type Sender, type SignedFields } from '../sender'
import { unitMs } from './inspect'
import { keysFor } from './keys'
import { whyUnusable } from './secret-advice'

/** The input of {@link sign}. */
export interface SignOptions {
  sender: Sender
  secret?: string | undefined
  /** For Ed25519, in place of `secret`: hex, `whsk_…`, PEM or bytes. */
  privateKey?: string | Uint8Array | undefined
  rawBody: RawBody
  /** Gives the time in milliseconds. Default `Date.now`. */
  now?: (() => number) | undefined
  /** For senders that put the id in a header. One that signs it gets a random id by default. */
  deliveryId?: string | undefined
}

/** Gives the headers with which the sender would sign this body. */
export async function sign(options: SignOptions): Promise<Record<string, string>> {
  const { sender, secret, privateKey } = options
  expectSender(sender)
  expectArgument(!privateKey || sender.ed25519, `${sender.name} signs with secret, not privateKey`)
  const keys = privateKey ? [ed25519PrivateKey(privateKey)] : keysFor(sender, secret)
  const { key, fields, prefix, body } = prepareSigning(options, keys)
  const signature = await key.sign(prefix, body, sender.encoding)
  return sender.writeSignature({ ...fields, signature })
}

/** Works out what is signed and with which key, for `sign` and its synchronous twins. */
export function prepareSigning<K>(
  { sender, secret, rawBody, now = Date.now, deliveryId }: SignOptions,
  [key]: K[],
): { key: K; fields: SignedFields; prefix: string; body: Body } {
  if (!key) throw new PlugwireError('MISSING_SECRET', whyUnusable(sender, secret))
  const body = asBody(rawBody)
  expectArgument(body !== undefined, 'rawBody is a string or bytes: pass JSON.stringify(value)')
  const timestamp = sender.timestampUnit && String(Math.floor(now() / unitMs(sender)))
  const fields = { timestamp, id: deliveryId ?? (sender.signsId ? randomId() : undefined) }
  return { key, fields, prefix: sender.signedPrefix?.(fields) ?? '', body }
}
