import {
  type DefinedSender,
  defineSender,
  type Handshakes,
  reply,
  type Sender,
} from '@plugwire/core'
import { fieldsOf, hmacInHeader, textOf } from '@plugwire/core/signing'
import { parseAnyBody } from '../../shared/any-body'
import { eventName } from '../../shared/event-name'
import { A_FUNCTION, expectOptions } from '../../shared/expect-options'

/** The settings of {@link notion}. */
export interface NotionOptions {
  /**
   * Gets the token that Notion sends to a new subscription, within 4 s. Anyone can send one, so
   * make it the secret only after Notion's own form has accepted it.
   */
  onVerificationToken?: ((token: string) => unknown) | undefined
}

/** The type of {@link notion}. */
export interface NotionSender extends DefinedSender {
  /** @example notion.with({ onVerificationToken: (token) => vault.put('notion-candidate', token) }) */
  with(options: NotionOptions): NotionSender
}

const HOW_TO_GET_IT =
  'A Notion verification token arrived. It is a secret, so it is not logged. To get it, use notion.with({ onVerificationToken }) and have Notion resend it'

function tokenIn(bytes: Uint8Array): string | undefined {
  const { verification_token: token, type } = fieldsOf(parseAnyBody(textOf(bytes)))
  // A stranger's text may be shown in a terminal, so it can have no control characters.
  return type === undefined && typeof token === 'string' && /^[!-~]+$/.test(token)
    ? token
    : undefined
}

const handshakesFor = ({ onVerificationToken }: NotionOptions): Handshakes => ({
  precedeSecret: true,
  // Its signature proves nothing, since the key is the token that it carries.
  async unverified({ body, warn }) {
    const token = tokenIn(body)
    if (!token) return undefined
    if (onVerificationToken) await onVerificationToken(token)
    else warn(HOW_TO_GET_IT)
    return reply({ ok: true })
  },
})

function create(options: NotionOptions): NotionSender {
  const sender: Sender & Pick<NotionSender, 'with'> = {
    name: 'notion',
    ...hmacInHeader({ header: 'x-notion-signature', label: 'sha256=', encoding: 'hex' }),
    readEvent: (body) => ({ event: eventName(body.type), deliveryId: body.id, data: body }),
    stablePart: ({ attempt_number: _, ...rest }) => rest,
    handshakes: handshakesFor(options),
    secretName: 'the verification token',
    // Not `secret_`, with which both older API keys and verification tokens start.
    apiKeyPattern: /^ntn_/,
    with(more) {
      expectOptions('notion.with', more, { onVerificationToken: A_FUNCTION })
      return create({ ...options, ...more })
    },
  }
  return defineSender(sender) as NotionSender
}

/** Notion's webhooks. `data` is the whole event, whose `entity` names what changed. */
export const notion: NotionSender = create({})
