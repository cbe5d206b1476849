import type { RawBody } from '../bytes'
import { nodeHmacKey } from '../crypto/node'
import { type HeadersInput, headerReader } from '../headers'
import { parseBody } from '../parse-body'
import type { FailureReason } from '../proof'
import type { Sender } from '../sender'
import { tether } from '../senders/tether'
import type { ClockOptions } from '../signature/inspect'
import { createKeyring } from '../signature/keys'
import { verifySync } from '../signature/verify-sync'
import { isText } from '../values'

/** The input of {@link verifyTetherWebhook}. */
export interface TetherWebhookOptions extends ClockOptions {
  headers: HeadersInput
  /** The bytes as they arrived. Anything else fails with `invalid_body`. */
  rawBody: RawBody | null | undefined
  secret: string | undefined
  /** Replaces Plugwire's assumptions about Tether's wire format. */
  sender?: Sender | undefined
}

/** The result of {@link verifyTetherWebhook}. `timestamp` is the header's value. */
export type TetherWebhookResult<Payload = Record<string, unknown>> =
  | { valid: true; event: string; payload: Payload; moduleId: string; timestamp: number }
  | { valid: false; reason: FailureReason }

const keysFor = /* @__PURE__ */ createKeyring(nodeHmacKey)

/**
 * Verifies a Tether delivery, then parses it. It is synchronous and never throws. It does not
 * dedupe; `createReceiver` does.
 */
export function verifyTetherWebhook<Payload = Record<string, unknown>>(
  options: TetherWebhookOptions,
): TetherWebhookResult<Payload> {
  if (typeof options?.secret !== 'string') return { valid: false, reason: 'missing_secret' }
  const { secret, headers, rawBody, now, toleranceSeconds } = options
  const sender = options.sender ?? tether
  try {
    const verified = verifySync(
      { sender, headers, rawBody: rawBody as RawBody, now, toleranceSeconds },
      keysFor(sender, secret),
    )
    if (typeof verified === 'string') return { valid: false, reason: verified }

    const header = headerReader(headers)
    const body = parseBody(sender, verified.body, header)
    const { event, data, moduleId = body.moduleId } = sender.readEvent(body, header)
    if (!isText(event)) return { valid: false, reason: 'invalid_body' }
    const { timestamp } = verified
    return { valid: true, event, payload: data as Payload, moduleId: moduleId as string, timestamp }
  } catch {
    return { valid: false, reason: 'invalid_body' }
  }
}
