import { asBody, type RawBody } from '../bytes'
import type { PlugwireError } from '../errors'
import { headerReader } from '../headers'
import { parseBody } from '../parse-body'
import { readEvent } from '../receiver/parse'
import { mushi } from '../senders/mushi'
import { KNOWN_EVENTS, type MushiEventEnvelope, type MushiEventName } from '../senders/mushi-events'

/** The result of {@link parseEvent}. */
export type ParseEventResult<Envelope extends MushiEventEnvelope = MushiEventEnvelope> =
  { ok: true; envelope: Envelope } | { ok: false; reason: 'invalid_json' | 'invalid_envelope' }

/** {@link ParseEventResult} as Mushi's own SDK has it, with any text as the reason. */
export type ParseResult<Envelope = MushiEventEnvelope> =
  { ok: true; envelope: Envelope } | { ok: false; reason: string }

/** Whether Plugwire has a type for this event name. */
export const isKnownEvent = (name: unknown): name is MushiEventName =>
  typeof name === 'string' && Object.hasOwn(KNOWN_EVENTS, name)

/** Reads a delivery's body. It checks no signature, so verify first. `Envelope` is not checked. */
export function parseEvent<Envelope extends MushiEventEnvelope = MushiEventEnvelope>(
  rawBody: RawBody,
): ParseEventResult<Envelope> {
  const header = headerReader({})
  try {
    const { body } = readEvent(mushi, parseBody(mushi, asBody(rawBody) ?? '', header), header)
    return { ok: true, envelope: body as unknown as Envelope }
  } catch (error) {
    const isJson = (error as PlugwireError).code !== 'INVALID_JSON'
    return { ok: false, reason: isJson ? 'invalid_envelope' : 'invalid_json' }
  }
}
