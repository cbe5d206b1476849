import {
  type DefinedSender,
  defineSender,
  type HandshakeRequest,
  type Reply,
  reply,
} from '@plugwire/core'
import { hmacInHeader, isSameToken } from '@plugwire/core/signing'
import { A_STRING, expectOptions } from '../../shared/expect-options'
import { identityOf, readUpdate, splitUpdates } from './updates'

/** The settings of `meta.with`. */
export interface MetaOptions {
  /** The verify token that you typed in Meta's dashboard. Without it, the handshake is refused. */
  verifyToken?: string | undefined
}

/** Meta's sender. */
export interface MetaSender extends DefinedSender {
  /** @example meta.with({ verifyToken: process.env.META_VERIFY_TOKEN }) */
  with(options: MetaOptions): MetaSender
}

async function answerChallenge(
  { method, url, warn }: HandshakeRequest,
  verifyToken: string | undefined,
): Promise<Reply | undefined> {
  if (method !== 'GET') return undefined
  const query = new URLSearchParams(url.replace(/^[^?]*/, ''))
  const challenge = query.get('hub.challenge')
  if (query.get('hub.mode') !== 'subscribe' || challenge === null) return undefined
  if (await isSameToken(query.get('hub.verify_token'), verifyToken ?? '')) {
    // The text is the caller's, so no browser may take it for a page.
    return reply(challenge, { headers: { 'x-content-type-options': 'nosniff' } })
  }
  warn(
    verifyToken
      ? "A handshake had another verify token. Type the value of verifyToken in Meta's dashboard"
      : "Meta's handshake needs meta.with({ verifyToken }). Is its environment variable set?",
  )
  return undefined
}

function create({ verifyToken }: MetaOptions): MetaSender {
  const sender = defineSender({
    name: 'meta',
    ...hmacInHeader({ header: 'x-hub-signature-256', label: 'sha256=', encoding: 'hex' }),
    methods: ['GET', 'POST'],
    handshakes: { unverified: (request) => answerChallenge(request, verifyToken) },
    splitBatch: splitUpdates,
    readEvent: readUpdate,
    dedupe: 'body',
    stablePart: identityOf,
    secretName: 'the app secret',
    apiKeyPattern: /^EAA\w{30}/,
  })
  return Object.freeze({
    ...sender,
    with(options: MetaOptions): MetaSender {
      expectOptions('meta.with', options, { verifyToken: A_STRING })
      return create({ verifyToken, ...options })
    },
  })
}

/**
 * Meta's webhooks: WhatsApp, Messenger, Instagram and the rest. The event is a change's `field`, and
 * `data` is its `value`. An item of Messenger's `messaging` or `standby` is named after its list.
 */
export const meta: MetaSender = create({})
