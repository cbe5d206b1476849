import { type Reply, reply } from '../reply'
import { type DefinedSender, defineSender } from '../sender'
import { parseSignatureList } from '../signature/fields'
import { fieldsOf } from '../values'
import type { Envelope } from './envelope'
import { parseJsonOrForm } from './form'

/** A slash command's form. */
export interface SlackCommand {
  command: string
  text: string
  user_id: string
  channel_id: string
  team_id: string
  response_url: string
  [field: string]: string | undefined
}

/** Slash commands, by name or all together. Other events have `unknown` data. */
export interface SlackEvents {
  command: SlackCommand
  [name: `/${string}`]: SlackCommand
}

/** What every Slack event carries. */
export interface SlackEnvelope {
  /** For a command, its name with the slash, whichever handler gets it. */
  event: string
}

const INTERACTIONS =
  /^(block_actions|block_suggestion|view_submission|view_closed|shortcut|message_action|interactive_message)$/

const answerSslCheck = (body: Record<string, unknown>): Reply | undefined =>
  body.ssl_check === '1' ? reply() : undefined

/** Slack's events, slash commands and interactions. A command goes to `/name`, else to `command`. */
export const slack: DefinedSender<SlackEvents, SlackEnvelope> = /* @__PURE__ */ defineSender({
  name: 'slack',
  readSignature: (header) => ({
    signatures: parseSignatureList(header('x-slack-signature'), /^v0=/),
    timestamp: header('x-slack-request-timestamp'),
  }),
  writeSignature: ({ signature, timestamp }) => ({
    'x-slack-signature': `v0=${signature}`,
    'x-slack-request-timestamp': `${timestamp}`,
  }),
  signedPrefix: ({ timestamp }) => `v0:${timestamp}:`,
  encoding: 'hex',
  timestampUnit: 'seconds',
  parse: parseJsonOrForm,
  readEvent: (body) =>
    body.type === 'event_callback'
      ? { event: fieldsOf(body.event).type, deliveryId: body.event_id, data: body.event }
      : { event: body.command ?? body.type, data: body },
  broaderName: (event) => (event[0] === '/' ? 'command' : undefined),
  handshake: (body) =>
    body.type === 'url_verification' ? reply({ challenge: body.challenge }) : answerSslCheck(body),
  unsignedHandshake: answerSslCheck,
  // Slack would show any body to the user, or take it for a modal's errors.
  acknowledge: ({ body }) => (body.type === 'event_callback' ? undefined : reply()),
  needsReply: ({ body }) => body.type !== 'event_callback',
  apiKeyPattern: /^(xox[a-z]|xapp)-/,
  deadlineMs: 3000,
})

/** See {@link Envelope}. */
export const slackEnvelope: Envelope = ({ event, data, deliveryId, now }) => {
  const fields = fieldsOf(data)
  if (event[0] === '/') {
    return { body: new URLSearchParams({ ...(fields as Record<string, string>), command: event }) }
  }
  const typed = { ...fields, type: event }
  if (INTERACTIONS.test(event))
    return { body: new URLSearchParams({ payload: JSON.stringify(typed) }) }
  const time = Math.floor(now / 1000)
  return { body: { type: 'event_callback', event_id: deliveryId, event_time: time, event: typed } }
}
