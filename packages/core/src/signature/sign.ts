import { randomId } from '#crypto'
import { asBody, type Body, type RawBody, toBytes } from '../bytes'
import { ed25519PrivateKey } from '../crypto/ed25519'
import { expectArgument, PlugwireError } from '../errors'
import { expectSender, type Sender, type SignedFields } from '../sender'
import { unitMs } from './inspect'
import { keysFor } from './keys'
import { expectUrl } from './prove'
import { whyUnusable } from './secret-advice'

/** The input of {@link sign}. */
export interface SignOptions {
  sender: Sender
  secret?: string | undefined
  /** For a sender that signs with a key pair: PEM or bytes, and for Ed25519 also hex or `whsk_…`. */
  privateKey?: string | Uint8Array | undefined
  rawBody: RawBody
  /** Gives the time in milliseconds. Default `Date.now`. */
  now?: (() => number) | undefined
  /** For senders that put the id in a header. One that signs it gets a random id by default. */
  deliveryId?: string | undefined
  /** The whole public URL, for a sender that signs it. */
  url?: string | undefined
  /** Default `POST`. */
  method?: string | undefined
}

/** A request with its signature, wherever the sender puts that. */
export interface SignedRequest<B extends RawBody = RawBody> {
  headers: Record<string, string>
  rawBody: B | string
  /** Set if one was given. Signing may have added to its query. */
  url?: string | undefined
}

/** Gives the headers with which the sender would sign this body. */
export async function sign(options: SignOptions): Promise<Record<string, string>> {
  const { headers, rawBody, url } = await signRequest(options)
  expectArgument(
    rawBody === options.rawBody && url === options.url,
    `${options.sender.name} puts part of its signature in the body or the URL. Use signRequest`,
  )
  return headers
}

/** Like `sign`, but gives the body and the URL too, since some senders change them to sign. */
export async function signRequest<B extends RawBody>(
  options: SignOptions & { rawBody: B },
): Promise<SignedRequest<B>> {
  const { sender, secret, privateKey, rawBody, url, method = 'POST' } = options
  expectSender(sender)
  expectUrl(sender, url ?? '')
  if (!sender.proof) return { headers: await signWithKey(options), rawBody, url }

  const { body } = prepareSigning<unknown>(
    options,
    privateKey ? [privateKey] : keysFor(sender, secret),
  )
  const parts = await sender.proof.sign({
    secret: secret?.trim() ?? '',
    privateKey,
    body: toBytes(body),
    url: url ?? '',
    method: method.toUpperCase(),
    deliveryId: options.deliveryId ?? randomId(),
    now: (options.now ?? Date.now)(),
  })
  return { headers: parts.headers ?? {}, rawBody: parts.rawBody ?? rawBody, url: parts.url ?? url }
}

async function signWithKey(options: SignOptions): Promise<Record<string, string>> {
  const { sender, secret, privateKey } = options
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
