import { type Body, joinBytes, toBytes } from '../bytes'
import { decode, encode } from '../crypto/encoding'
import type { Sender, SignedFields } from '../sender'
import {
  discord,
  github,
  linear,
  mushi,
  paddle,
  shopify,
  slack,
  standardWebhooks,
  stripe,
  tether,
} from '../senders'

/** What made a signature fail. Each but `unknown` is proved by a change that makes it verify. */
export type Cause =
  | 'valid'
  | 'clock_skew'
  | 'timestamp_unit'
  | 'body_reserialized'
  | 'body_newline'
  | 'body_base64'
  | 'secret_quoted'
  | 'secret_encoding'
  | 'other_sender'
  | 'other_layout'
  | 'unknown'

/** The three things that a signature check depends on, besides the headers. */
export interface Attempt {
  sender: Sender
  secret: string
  rawBody: Body
}

/** One change to an attempt, and what it means if the signature then verifies. */
export type Guess = [cause: Cause, message: string, change: () => Partial<Attempt>]

// Listed, since a namespace import would stop unused senders from shaking out of users' bundles.
const SENDERS = [
  discord,
  github,
  linear,
  mushi,
  paddle,
  shopify,
  slack,
  standardWebhooks,
  stripe,
  tether,
]

const escapeUnits = (json: string, pattern: RegExp): string =>
  json.replace(pattern, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)

/** How the common JSON libraries write a value, given its compact form. */
const LAYOUTS: ((value: unknown) => string)[] = [
  (value) => JSON.stringify(value),
  (value) => JSON.stringify(value, null, 2),
  (value) => JSON.stringify(value, null, 4),
  (value) => JSON.stringify(value, null, '\t'),
  (value) => JSON.stringify(value, null, 1).replace(/,\n */g, ', ').replace(/\n */g, ''),
]
const ESCAPES: ((json: string) => string)[] = [
  (json) => json,
  (json) => escapeUnits(json, /[\u0080-\uffff]/g),
  (json) => escapeUnits(json, /[<>&\u2028\u2029]/g),
  (json) => escapeUnits(json, /[\u0080-\uffff]/g).replaceAll('/', '\\/'),
]

function* bodyGuesses(body: Body): Generator<Guess> {
  const text =
    typeof body === 'string' ? body : new TextDecoder('utf-8', { ignoreBOM: true }).decode(body)
  const unix = text.replaceAll('\r\n', '\n')
  const newline = 'Line endings were added, dropped or converted. Keep the bytes as they arrived.'
  for (const lines of [text, unix, unix.replaceAll('\n', '\r\n')]) {
    for (const ending of ['', '\n', '\r\n']) {
      yield ['body_newline', newline, () => ({ rawBody: lines.trimEnd() + ending })]
    }
    yield ['body_newline', newline, () => ({ rawBody: lines })]
    yield ['body_newline', newline, () => ({ rawBody: lines.replace(/\r?\n$/, '') })]
  }

  const base64 = 'The body is still in base64, as a gateway passes it. Decode it first.'
  yield ['body_base64', base64, () => ({ rawBody: decode(text, 'base64') })]

  const rewritten = 'The body was parsed and written again. Pass the bytes from before any parser.'
  const bare = text.replace(/^\uFEFF/, '')
  const rewrites = [
    () => bare,
    () => `\uFEFF${text}`,
    () => `${new URLSearchParams(JSON.parse(bare))}`,
    () => `${new URLSearchParams({ payload: bare })}`,
    () => bare.replaceAll('+', '%20'),
    () => bare.replaceAll('%20', '+'),
  ]
  for (const layout of LAYOUTS) {
    for (const escaped of ESCAPES) {
      for (const ending of ['', '\n'])
        rewrites.push(() => escaped(layout(JSON.parse(bare))) + ending)
    }
  }
  for (const rewrite of rewrites)
    yield ['body_reserialized', rewritten, () => ({ rawBody: rewrite() })]
}

function* secretGuesses({ sender, secret }: Attempt): Generator<Guess> {
  const text = secret.trim()
  yield [
    'secret_quoted',
    'The secret has quotation marks around it. Remove them where it is set.',
    () => ({ secret: text.replace(/^\\?["'`“‘]|\\?["'`”’]$/g, '') }),
  ]
  for (const quote of `"'`) {
    const message =
      "The signer's copy of the secret has quotation marks around it. Remove them there."
    yield ['secret_quoted', message, () => ({ secret: quote + text + quote })]
  }

  const tail = text.replace(/^[a-z]+_/, '')
  const keys: Record<string, () => Uint8Array> = {
    'as plain text': () => toBytes(text),
    'without its prefix': () => toBytes(tail),
    'with whsec_ before it': () => toBytes(`whsec_${text}`),
    'decoded from base64': () => decode(tail, 'base64'),
    'decoded from hex': () => decode(tail, 'hex'),
    'encoded in base64': () => toBytes(encode(toBytes(text), 'base64')),
    'encoded in hex': () => toBytes(encode(toBytes(text), 'hex')),
  }
  for (const [how, key] of Object.entries(keys)) {
    const message = `The signer used the secret ${how}. Change the secret, or the sender's key function.`
    yield ['secret_encoding', message, () => ({ sender: { ...sender, key } })]
  }
}

function* layoutGuesses({ sender, rawBody }: Attempt, fields: SignedFields): Generator<Guess> {
  const layouts = [
    '<body>',
    ...['.', ':', '', '\n', ',', '|'].map((separator) => `<timestamp>${separator}<body>`),
    'v0:<timestamp>:<body>',
    '<id>.<timestamp>.<body>',
    '<body><timestamp>',
    '<body>.<timestamp>',
  ]
  for (const layout of layouts) {
    const [prefix = '', suffix = ''] = layout
      .split('<body>')
      .map((part) => part.replace(/<(timestamp|id)>/g, (_, name: 'id') => `${fields[name]}`))
    for (const encoding of ['hex', 'base64'] as const) {
      yield [
        'other_layout',
        `The signer signs ${JSON.stringify(layout)} and writes ${encoding}. Set the sender's signedPrefix and encoding.`,
        () => ({
          sender: { ...sender, encoding, signedPrefix: () => prefix },
          rawBody: joinBytes([toBytes(rawBody), toBytes(suffix)]),
        }),
      ]
    }
  }
}

/** Every change that `explain` tries, the smallest first. A change may throw if it doesn't apply. */
export function* guesses(attempt: Attempt, fields: SignedFields): Generator<Guess> {
  yield* bodyGuesses(attempt.rawBody)
  yield* secretGuesses(attempt)
  for (const sender of SENDERS) {
    const message = `The request is signed as ${sender.name} signs. Use that sender.`
    yield ['other_sender', message, () => ({ sender })]
  }
  // A proof of the sender's own has no layout or hash that could be changed.
  if (attempt.sender.proof) return
  yield* layoutGuesses(attempt, fields)
  for (const hash of ['SHA-1', 'SHA-256', 'SHA-512'] as const) {
    const message = `The signer uses HMAC with ${hash}. Set the sender's hash.`
    yield ['other_layout', message, () => ({ sender: { ...attempt.sender, hash } })]
  }
}
