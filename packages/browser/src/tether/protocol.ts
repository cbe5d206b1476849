/**
 * Every name on the wire. Tether publishes the first five message types. The other three, and all
 * the fields, are assumptions.
 */
const PROTOCOL = {
  messages: {
    ready: 'tether:ready',
    emitEvent: 'tether:emit-event',
    requestParticipants: 'tether:request-participants',
    leave: 'tether:leave',
    sessionState: 'tether:session-state',
    participants: 'tether:participants',
    moduleEvent: 'tether:module-event',
    sessionEnded: 'tether:session-ended',
  },
  fields: {
    type: 'type',
    eventName: 'eventName',
    payload: 'payload',
    sessionId: 'sessionId',
    lobbyId: 'lobbyId',
    isSessionHost: 'isSessionHost',
    participants: 'participants',
  },
}

/** Plugwire's name for a message. */
export type MessageKind = keyof typeof PROTOCOL.messages

/** Replaces some of the message types and field names on the wire. */
export interface TetherProtocol {
  messages?: Partial<typeof PROTOCOL.messages> | undefined
  fields?: Partial<typeof PROTOCOL.fields> | undefined
}

/** A message under Plugwire's own names. Its `type` is `undefined` if it is not a known one. */
export type Message = { type: MessageKind | undefined } & Record<string, unknown>

/** Translates between Plugwire's names and the wire's. Unknown keys pass as they are. */
export type Codec = [
  encode: (type: MessageKind, body?: object) => object,
  decode: (data: unknown) => Message,
]

/** Makes the codec for the table, with the user's replacements. */
export function createCodec(protocol?: TetherProtocol): Codec {
  const messages = { ...PROTOCOL.messages, ...protocol?.messages }
  const fields = Object.entries({ ...PROTOCOL.fields, ...protocol?.fields })
  const rename = (message: object, from: 0 | 1): Record<string, unknown> =>
    Object.fromEntries(
      Object.entries(message).map(([key, value]) => [
        fields.find((pair) => pair[from] === key)?.[1 - from] ?? key,
        value,
      ]),
    )
  return [
    (type, body) => rename({ ...body, type: messages[type] }, 0),
    (data) => {
      const message = rename(Object(data), 1)
      const kinds = Object.keys(messages) as MessageKind[]
      return { ...message, type: kinds.find((kind) => messages[kind] === message.type) }
    },
  ]
}

/** How many module events either side holds until the other listens. The oldest go first. */
export const MAX_EARLY_EVENTS = 1000

/** The `postMessage` target for a pinned origin, which may be written as any URL on it. */
export const targetOrigin = (origin = '*'): string =>
  origin === '*' ? origin : new URL(origin).origin

/** Whether a message came from this window, and from its pinned origin if it has one. */
export const isFrom = (event: MessageEvent, source: unknown, origin: string): boolean =>
  event.source === source && (origin === '*' || event.origin === origin)
