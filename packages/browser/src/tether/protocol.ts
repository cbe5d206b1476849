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

type Field = keyof typeof PROTOCOL.fields

/** Replaces some of the message types and field names on the wire. */
export interface TetherProtocol {
  messages?: Partial<typeof PROTOCOL.messages> | undefined
  fields?: Partial<typeof PROTOCOL.fields> | undefined
}

/** A known message, under Plugwire's own names. */
export interface Message {
  kind: MessageKind
  /** Every field but the type. */
  body: Record<string, unknown>
}

/** Sends a message to the other side. */
export type Post = (kind: MessageKind, body?: Message['body']) => void

/** What a module sends to its host. */
export const FROM_MODULE: MessageKind[] = ['ready', 'emitEvent', 'requestParticipants', 'leave']

/** What a host sends to its module. */
export const FROM_HOST: MessageKind[] = [
  'sessionState',
  'participants',
  'moduleEvent',
  'sessionEnded',
]

/** Gives a message the wire's names. Unknown keys pass as they are. */
export function encode({ kind, body }: Message, protocol?: TetherProtocol): object {
  const fields = Object.entries(body).map(([key, value]) => [
    isField(key) ? wireField(key, protocol) : key,
    value,
  ])
  return { ...Object.fromEntries(fields), [wireField('type', protocol)]: wireType(kind, protocol) }
}

/**
 * Reads a message of one of the expected kinds. Other scripts post messages too, of any size, so
 * nothing but the type is read until the message is known to be Tether's.
 */
export function decode(
  data: unknown,
  expected: MessageKind[],
  protocol?: TetherProtocol,
): Message | undefined {
  if (!isRecord(data)) return undefined
  const typeField = wireField('type', protocol)
  const kind = expected.find((one) => wireType(one, protocol) === data[typeField])
  if (!kind) return undefined

  const known = Object.keys(PROTOCOL.fields).filter(isField)
  const fields = Object.entries(data)
    .filter(([key]) => key !== typeField)
    .map(([key, value]) => [known.find((one) => wireField(one, protocol) === key) ?? key, value])
  return { kind, body: Object.fromEntries(fields) }
}

const wireType = (kind: MessageKind, protocol?: TetherProtocol): string =>
  protocol?.messages?.[kind] ?? PROTOCOL.messages[kind]

const wireField = (field: Field, protocol?: TetherProtocol): string =>
  protocol?.fields?.[field] ?? PROTOCOL.fields[field]

const isField = (key: string): key is Field => Object.hasOwn(PROTOCOL.fields, key)

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value)

/** How many module events either side holds until the other listens. The oldest go first. */
export const MAX_EARLY_EVENTS = 1000

/** The `postMessage` target for a pinned origin, which may be written as any URL on it. */
export const targetOrigin = (origin = '*'): string =>
  origin === '*' ? origin : new URL(origin).origin

/** Whether a message came from this window, and from its pinned origin if it has one. */
export const isFrom = (event: MessageEvent, source: unknown, origin: string): boolean =>
  event.source === source && (origin === '*' || event.origin === origin)
