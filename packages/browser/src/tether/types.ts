import type { Unsubscribe } from '../listeners'
import type { TetherProtocol } from './protocol'

/** Someone in the session. Tether does not publish the fields. */
export type TetherParticipant = Record<string, unknown>

/** The session as the host last described it, with any keys that Plugwire doesn't know. */
export interface TetherState {
  sessionId: string
  lobbyId: string
  isSessionHost: boolean
  participants: TetherParticipant[]
  /** Set once the host has ended the session. */
  ended?: true
  [key: string]: unknown
}

/** Any event name with any payload: the default of the `Events` type parameter. */
export type AnyEvents = Record<string, unknown>

/** The arguments that send one of the module's events. */
export type EventArguments<Events> = {
  [Name in keyof Events & string]: undefined extends Events[Name]
    ? [eventName: Name, payload?: Events[Name]]
    : [eventName: Name, payload: Events[Name]]
}[keyof Events & string]

/** Hears the module's events. Checking `eventName` narrows `payload`. */
export type ModuleEventListener<Events> = (
  ...event: {
    [Name in keyof Events & string]: [eventName: Name, payload: Events[Name]]
  }[keyof Events & string]
) => void

/** The options of `connectToTether`. */
export interface TetherOptions {
  /** How long to wait for the host's first answer. Default 10,000. */
  timeoutMs?: number | undefined
  /** Ends the attempt, or the connection. */
  signal?: AbortSignal | undefined
  /** Hears, and posts to, a parent at this origin only. Default: any origin. */
  parentOrigin?: string | undefined
  /** Replaces Plugwire's assumptions about message types and fields. */
  protocol?: TetherProtocol | undefined
  /** For tests. Default `window`. */
  targetWindow?:
    | (Pick<Window, 'addEventListener' | 'removeEventListener'> & Partial<Pick<Window, 'parent'>>)
    | undefined
  /** For tests. Default `window.parent`. */
  parentWindow?: { postMessage(message: unknown, targetOrigin: string): void } | undefined
}

/** A module's connection to its host. The getters are live, and no method needs `this`. */
export interface TetherConnection<Events = AnyEvents> {
  readonly sessionId: string
  readonly lobbyId: string
  readonly isSessionHost: boolean
  readonly participants: TetherParticipant[]
  /** The whole state, unknown keys included. */
  readonly state: TetherState
  /** Hears each later state that the host sends. */
  onStateChange(listener: (state: TetherState) => void): Unsubscribe
  /** Hears each list that the host sends, and each state whose list differs. */
  onParticipantsChange(listener: (participants: TetherParticipant[]) => void): Unsubscribe
  /** Hears other viewers' events. The first listeners also get those that came before them. */
  onModuleEvent(listener: ModuleEventListener<Events>): Unsubscribe
  /** A third argument has the message's unknown keys, if there are any. */
  onModuleEvent(
    listener: (
      eventName: keyof Events,
      payload: Events[keyof Events],
      unknownKeys?: Record<string, unknown>,
    ) => void,
  ): Unsubscribe
  /** Hears of the end once, even if it has already come. */
  onSessionEnded(listener: () => void): Unsubscribe
  /** Sends an event to the other viewers. */
  emit(...event: EventArguments<Events>): void
  /** Asks for the list, which arrives through `onParticipantsChange`. */
  requestParticipants(): void
  /** Asks the host to take the user back to the lobby. */
  leave(): void
  /** Removes every listener and timer. Nothing is sent or heard afterwards. */
  disconnect(): void
  /** Hears every change to `getSnapshot()`, for `useSyncExternalStore`. */
  subscribe(listener: () => void): Unsubscribe
  /** Gives `state`, which is the same object until something changes. */
  getSnapshot(): TetherState
}
