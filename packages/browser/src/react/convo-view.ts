import type { ValetClient } from '../valet/client'
import type { ValetError } from '../valet/errors'
import type { Session } from '../valet/types'
import type { ConvoStateEvent, Message, TurnDoneEvent, TypingEvent } from '../valet/wire'

/** A convo, with all that the client gives it. */
export type OpenConvo = Awaited<ReturnType<ValetClient['openConvo']>>

/** What a component shows of a convo. */
export interface ConvoView {
  /** `connecting` lasts until the stream is live, and returns if the stream is reported down. */
  status: 'idle' | 'connecting' | 'connected' | 'failed'
  /** The convo itself, once it is open. The hook closes it. */
  convo?: OpenConvo | undefined
  /** What `startSession` gave, if the hook started this convo. */
  session?: Session | undefined
  /** The history and each later message, oldest first. It is as long as the convo. */
  messages: readonly Message[]
  /** Set while someone is typing or thinking. */
  typing?: TypingEvent | undefined
  /** The latest change of the convo's state. */
  convoState?: ConvoStateEvent | undefined
  /** How the agent's last turn ended. The user's next message clears it. */
  lastTurn?: TurnDoneEvent | undefined
  /** The latest problem. A message, or a stream that goes live, clears it. */
  error?: ValetError | undefined
}

/** Calls `show` with a view of the convo, now and after each event that changes it. */
export function watchConvo(
  convo: OpenConvo,
  session: Session | undefined,
  show: (view: ConvoView) => void,
): void {
  let view: ConvoView = { status: 'connecting', convo, session, messages: [] }
  const update = (changes: Partial<ConvoView>): void => {
    view = { ...view, ...changes }
    show(view)
  }

  // The end of a turn is not replayed, so it may have come while there was no stream.
  convo.on('ready', () => update({ status: 'connected', error: undefined, typing: undefined }))
  convo.on('message', ({ message }) =>
    update({
      messages: [...view.messages, message],
      lastTurn: message.from === 'appuser' ? undefined : view.lastTurn,
      typing: undefined,
      error: undefined,
    }),
  )
  convo.on('typing', (event) => update({ typing: event.state === 'start' ? event : undefined }))
  convo.on('convo_state', (convoState) => update({ convoState, typing: undefined }))
  convo.on('turn_done', (lastTurn) => update({ lastTurn, typing: undefined }))
  convo.on('error', ({ error, phase }) => {
    const status = phase === 'stream' ? 'connecting' : view.status
    update({ status: convo.closed ? 'failed' : status, error, typing: undefined })
  })
  show(view)
}
