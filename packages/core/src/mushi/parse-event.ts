import { asBody, type RawBody } from '../bytes'
import type { PlugwireError } from '../errors'
import { headerReader } from '../headers'
import { parseBody, readEvent } from '../receiver/parse'
import { mushi } from '../senders/mushi'
import type { MushiEventEnvelope, MushiEventName } from './events'

/** The result of {@link parseEvent}. */
export type ParseEventResult =
  | { ok: true; envelope: MushiEventEnvelope }
  | { ok: false; reason: 'invalid_json' | 'invalid_envelope' }

// A record, so that the compiler notices a name that is missing here.
const KNOWN_EVENTS: Record<MushiEventName, true> = {
  'report.created': true,
  'report.classified': true,
  'report.status_changed': true,
  'report.commented': true,
  'report.dedup_grouped': true,
  'fix.requested': true,
  'fix.proposed': true,
  'fix.applied': true,
  'fix.failed': true,
  'judge.score_recorded': true,
  'qa_story.failed': true,
  'qa_story.recovered': true,
  'qa_story.passed': true,
  'skill_pipeline.step.dispatched': true,
  'linear.issue.updated': true,
  'sla.breached': true,
  'test.delivery': true,
}

/** Whether Plugwire has a type for this event name. */
export const isKnownEvent = (name: unknown): name is MushiEventName =>
  typeof name === 'string' && Object.hasOwn(KNOWN_EVENTS, name)

/** Reads a delivery's body. It checks no signature, so verify first. */
export function parseEvent(rawBody: RawBody): ParseEventResult {
  const header = headerReader({})
  try {
    const { body } = readEvent(mushi, parseBody(mushi, asBody(rawBody) ?? '', header), header)
    return { ok: true, envelope: body as unknown as MushiEventEnvelope }
  } catch (error) {
    const isJson = (error as PlugwireError).code !== 'INVALID_JSON'
    return { ok: false, reason: isJson ? 'invalid_envelope' : 'invalid_json' }
  }
}
